#pragma once

#include "evolve/levels/levels.hpp"

namespace rulewright::evolve {

/// The fitness that the options ask for. It refers to both them and the palette. For `Repair`
/// and `Shrink` the start is searched first, and `InputError` says if it is not fit for them.
[[nodiscard]] LevelFitness fitness_for(const GridGame& game, const LevelOptions& options,
                                       const Palette& palette, const Limits& limits);

}  // namespace rulewright::evolve

#pragma once

#include "evolve/levels/levels.hpp"

/// Checking the options of `evolve_levels` before a run, and comparing the results with them after
/// it.
namespace rulewright::evolve {

/// Throws `InputError` for options that cannot be met.
void check_options(const LevelOptions& options, const Anatomy& anatomy, const Limits& limits);

[[nodiscard]] Settings settings_of(const GridGame& game, const LevelOptions& options);

/// A note for the user if the run did not do all that was asked. Usually empty.
[[nodiscard]] std::string caveat_about(const Evolved& evolved, const LevelOptions& options);

}  // namespace rulewright::evolve

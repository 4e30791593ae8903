#pragma once

#include "interpreter/puzzlescript/lanes/outline.hpp"

namespace rulewright::puzzlescript::lanes {

/// Fills `outline.possible`: the planes of the start, of the input, and of each rule that those
/// let fire. A game's levels seldom use all its mechanics.
void find_possible_planes(Outline& outline, const Situation& start, SetupMeter& meter);

[[nodiscard]] bool can_fire(const Outline& outline, const Rule& rule);

}  // namespace rulewright::puzzlescript::lanes

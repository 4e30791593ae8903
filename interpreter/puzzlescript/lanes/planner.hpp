#pragma once

#include "interpreter/puzzlescript/lanes/outline.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"

namespace rulewright::puzzlescript::lanes {

/// The plan points into the outline's program. Throws `LimitReached` at a limit, or if its rows are
/// too many. `known` may give the rules of another plan with the same outline, size and options.
[[nodiscard]] Plan plan_level(const Outline& outline, const Situation& start, bool track_rules,
                              SetupMeter& meter, std::shared_ptr<const LaneRules> known = nullptr);

}  // namespace rulewright::puzzlescript::lanes

#pragma once

#include "verify/winning_plays.hpp"

namespace rulewright {

/// The rules that fire neither at the start nor on any move of a complete graph.
[[nodiscard]] std::vector<RuleId> unfired_rules(const StateGraph& states, State at_start);

/// The rules that can fire, but that some solution does without. `first` is any solution.
[[nodiscard]] std::vector<RuleId> optional_rules(const StateGraph& states,
                                                 const WinningPlays& plays, const Path& first,
                                                 State at_start, Budget& budget);

}  // namespace rulewright

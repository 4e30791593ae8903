#pragma once

#include "verify/winning_plays.hpp"

namespace rulewright {

/// Whether a row of `Successors::fired` has the rule.
[[nodiscard]] inline bool has_rule(State fired, RuleId rule) {
    const std::size_t word = index(rule) / 64;
    return word < fired.size() && (fired[word] >> index(rule) % 64 & 1U) != 0;
}

/// The rules that fire neither at the start nor on any move of a complete graph.
[[nodiscard]] std::vector<RuleId> unfired_rules(const StateGraph& states, State at_start);

/// The rules that can fire, but that some solution does without. `first` is any solution.
[[nodiscard]] std::vector<RuleId> optional_rules(const StateGraph& states,
                                                 const WinningPlays& plays, const Path& first,
                                                 State at_start, Budget& budget);

}  // namespace rulewright

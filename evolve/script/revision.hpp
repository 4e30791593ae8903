#pragma once

#include <set>
#include <string>
#include <vector>

#include "evolve/script/changes.hpp"

/// Comparing a mechanic with the original that it was made from.
namespace rulewright::evolve {

/// Its rules and win conditions in order, each followed by any that it replaces, and then the
/// original's that it has dropped.
[[nodiscard]] std::vector<ExplainedRule> explain(const Mechanic& mechanic, const Mechanic& original,
                                                 const Vocabulary& words);

struct RuleCounts {
    /// New or changed.
    std::size_t made = 0;
    std::size_t dropped = 0;
};

[[nodiscard]] RuleCounts count_changes(const Mechanic& mechanic, const Mechanic& original,
                                       const Vocabulary& words);

/// The effects of its new and changed rules, as `effects_of` spells them, less those of the rules
/// that they replace.
[[nodiscard]] std::set<std::string> new_effects(const Mechanic& mechanic, const Mechanic& original,
                                                const Vocabulary& words);

}  // namespace rulewright::evolve

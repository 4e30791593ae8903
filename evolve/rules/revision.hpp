#pragma once

#include <set>
#include <string>
#include <vector>

#include "evolve/rules/vocabulary.hpp"

/// How a mechanic stands to the original that it was made from.
namespace rulewright::evolve {

/// Its rules and win conditions in order, each followed by any that it replaces, and then the
/// original's that it has dropped.
[[nodiscard]] std::vector<ExplainedRule> explain(const Mechanic& mechanic, const Mechanic& original,
                                                 const Vocabulary& words);

/// How much further it goes than adding or changing one rule: every rule dropped, and every other
/// that is new or changed.
[[nodiscard]] std::size_t count_departures(const Mechanic& mechanic, const Mechanic& original,
                                           const Vocabulary& words);

/// What its new and changed rules do that those that they replace did not, as `deeds_of` has it.
[[nodiscard]] std::set<std::string> new_deeds(const Mechanic& mechanic, const Mechanic& original,
                                              const Vocabulary& words);

}  // namespace rulewright::evolve

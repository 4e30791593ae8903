#pragma once

#include <span>
#include <vector>

#include "evolve/design.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::evolve {

/// The game's rules that evolution invented or borrowed for any of the designs. This tells what is
/// new in a result when nothing else has recorded it.
[[nodiscard]] std::vector<ExplainedRule> recall_new_rules(
    const puzzlescript::PuzzleScriptGame& game, std::span<const Design> designs);

/// The line that introduces the borrowed mechanic that has this rule. Empty if there is none.
[[nodiscard]] std::string recall_introduction(const ExplainedRule& rule,
                                              std::span<const Design> designs);

}  // namespace rulewright::evolve

#pragma once

#include <string>

#include "evolve/script/vocabulary.hpp"

namespace rulewright::evolve {

/// "When the player moves with a crate just behind, the crate is pulled along." Two rules read the
/// same only if they say the same thing, perhaps from opposite ends.
[[nodiscard]] std::string sentence_for(const syntax::Rule& rule, const Vocabulary& words);

/// "To win, every target must share a cell with a crate."
[[nodiscard]] std::string sentence_for(const syntax::WinCondition& goal, const Vocabulary& words);

}  // namespace rulewright::evolve

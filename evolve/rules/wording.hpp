#pragma once

#include <span>
#include <string>

#include "evolve/rules/vocabulary.hpp"
#include "interpreter/random.hpp"

namespace rulewright::evolve {

/// "When the player moves with a crate just behind, the crate is pulled along."
[[nodiscard]] std::string sentence_for(const syntax::Rule& rule, const Vocabulary& words);

/// "Every target must have a crate on it."
[[nodiscard]] std::string sentence_for(const syntax::WinCondition& goal);

/// A name for a game whose new rules these are, such as "Crate Tug".
[[nodiscard]] std::string title_for(std::span<const syntax::Rule> rules, const Vocabulary& words,
                                    Random& random);

}  // namespace rulewright::evolve

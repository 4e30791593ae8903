#pragma once

#include <span>
#include <string>

#include "evolve/rules/vocabulary.hpp"
#include "interpreter/random.hpp"

namespace rulewright::evolve {

/// A name for a game whose new rules these are, such as "Crate Tug".
[[nodiscard]] std::string title_for(std::span<const syntax::Rule> rules, const Vocabulary& words,
                                    Random& random);

}  // namespace rulewright::evolve

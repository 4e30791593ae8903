#pragma once

#include "evolve/script/vocabulary.hpp"
#include "interpreter/random.hpp"

/// Making and changing single rules. What comes out is tidy, but may not compile.
namespace rulewright::evolve {

/// Something that sets it off, a few cells around that, and one effect or two.
[[nodiscard]] syntax::Rule invent_rule(const Vocabulary& words, Random& random);

[[nodiscard]] syntax::Rule mutate_rule(syntax::Rule rule, const Vocabulary& words, Random& random);

/// Whether it changes anything, without making more players.
[[nodiscard]] bool is_sensible(const syntax::Rule& rule, const Vocabulary& words);

/// Whether it moves, makes or destroys a wall, a marker or the goal, or does away with the player.
/// `known` has the changes, as `spelling_of` gives them, that are allowed even so.
[[nodiscard]] bool is_cheat(const syntax::Rule& rule, const Vocabulary& words,
                            const std::set<std::string>& known);

}  // namespace rulewright::evolve

#pragma once

#include "evolve/script/vocabulary.hpp"
#include "interpreter/random.hpp"

/// Inventing and mutating single rules. The results are tidied, but may not compile.
namespace rulewright::evolve {

/// A random rule: a trigger, a few cells around it, and one or two effects.
[[nodiscard]] syntax::Rule invent_rule(const Vocabulary& words, Random& random);

[[nodiscard]] syntax::Rule mutate_rule(syntax::Rule rule, const Vocabulary& words, Random& random);

/// Whether the rule changes anything, and does not make more players.
[[nodiscard]] bool is_sensible(const syntax::Rule& rule, const Vocabulary& words);

/// Whether the rule moves, makes or destroys a wall, a marker or the goal, or removes the player.
/// Changes in `known`, as `spelling_of` gives them, are allowed even so.
[[nodiscard]] bool is_cheat(const syntax::Rule& rule, const Vocabulary& words,
                            const std::set<std::string>& known);

}  // namespace rulewright::evolve

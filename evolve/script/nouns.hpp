#pragma once

#include <string>
#include <vector>

#include "evolve/script/vocabulary.hpp"

/// The names of a game as English nouns.
namespace rulewright::evolve {

/// A plain word goes into lower case. A name such as `YellowDoor` stays as its author spelt it,
/// since its capitals part its words. A glyph gives way to its object's name.
[[nodiscard]] std::string noun_for(const std::string& name, const Vocabulary& words);

/// "a crate", "an apple", "water", "the player".
[[nodiscard]] std::string with_article(const std::string& noun);

/// "a, b and c".
[[nodiscard]] std::string listed(const std::vector<std::string>& items);

}  // namespace rulewright::evolve

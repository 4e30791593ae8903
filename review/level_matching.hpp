#pragma once

#include "interpreter/game.hpp"

namespace rulewright {

/// A level in two versions of a game. One side is empty if it was added or removed.
struct LevelMatch {
    std::optional<LevelId> before;
    std::optional<LevelId> after;
    /// Its cells differ.
    bool edited = false;
};

/// Matches levels by their contents, wherever they now stand: first those that are the same, then
/// the most alike. The list is in the new game's order, with the removed levels last.
[[nodiscard]] std::vector<LevelMatch> match_levels(const Game& before, const Game& after);

}  // namespace rulewright

#pragma once

#include <optional>
#include <span>
#include <string>

#include "interpreter/game.hpp"

namespace rulewright {

struct Obstacle {
    /// No play stands nearer to the exit's column than this.
    Point furthest;
    /// "no play lands beyond column 12 (row 9): ahead is a gap 11 tiles wide", counting from 1.
    std::string words;
    /// The settings with which a player gets further, as in "try --set enemies=ignore". May be
    /// empty.
    std::string advice;

    [[nodiscard]] std::string words_with_advice() const {
        return advice.empty() ? words : words + "; " + advice;
    }
};

/// Where a platformer level stops a player who never makes the moves `without`. This is itself a
/// proof that the level cannot be won. Empty for any other game, and if no such place is proved.
/// Throws `LimitReached`.
[[nodiscard]] std::optional<Obstacle> find_obstacle(const Game& game, LevelId level,
                                                    std::span<const Move> without, Budget& budget);

}  // namespace rulewright

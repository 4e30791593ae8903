#pragma once

#include "review/reviewed_level.hpp"

namespace rulewright {

/// What a level's state graph shows, or as much of it as fits. A part can show that a win exists,
/// but key moves and dead ends take the whole.
struct Exploration {
    bool complete = false;
    /// More time would find no more.
    bool final = false;
    /// By `MechanicId`: whether some win uses it.
    std::vector<bool> usable;
    /// Wins that leave pieces alone which the intended one moves, or that are really different.
    std::vector<Shortcut> shortcuts;
    std::vector<KeyMove> key_moves;
    std::optional<HiddenDeadEnd> dead_end;
};

/// The intended win is the author's if there is one, and else the solution. Throws `LimitReached`.
[[nodiscard]] Exploration explore(const ReviewedLevel& level, const Moves& solution,
                                  const AuthorsWins& authors, Budget& budget);

}  // namespace rulewright

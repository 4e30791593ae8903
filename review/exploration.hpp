#pragma once

#include "review/reviewed_level.hpp"

namespace rulewright {

/// A review builds no more of a level's state graph than this.
inline constexpr std::uint64_t most_states_to_explore = 500'000;

/// What a level's state graph shows, or the part of it that fits the limits. A part is enough to
/// find other wins, but key moves and dead ends need the whole graph.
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

/// Builds the graph and looks for shortcuts from the intended win. That is the author's if there is
/// one, and otherwise `solution`. Throws `LimitReached`.
[[nodiscard]] Exploration explore(const ReviewedLevel& level, const Moves& solution,
                                  const AuthorsWins& authors, Budget& budget);

}  // namespace rulewright

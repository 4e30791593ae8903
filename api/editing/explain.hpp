#pragma once

#include "api/result.hpp"
#include "interpreter/game.hpp"

/// Showing how moves play out. Both calls take up to 5 seconds by default, and throw `InputError`
/// and `LimitReached`.
namespace rulewright::api {

struct MoveStep {
    Event event;
    /// Just after it.
    Snapshot board;
};

struct ExplainedMove {
    std::vector<MoveStep> steps;
    /// The steps after those, which were too many to keep.
    std::size_t left_out = 0;
};

/// Every rule that fires in the last of the moves or, if there are none, as the level starts.
[[nodiscard]] ExplainedMove explain_last_move(const Game& game, LevelId level, const Moves& moves,
                                              const Limits& limits = {});

[[nodiscard]] Json json_of(const ExplainedMove& move, const GameInfo& game);

/// Where the player stands at the start, and after each move that takes it elsewhere. Of several
/// players, it follows one.
[[nodiscard]] std::vector<Cell> player_trail(const Game& game, LevelId level, const Moves& moves,
                                             const Limits& limits = {});

}  // namespace rulewright::api

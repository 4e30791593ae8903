#pragma once

#include <optional>

#include "api/game.hpp"
#include "api/result.hpp"

namespace rulewright::api {

/// A level as it stands after some moves.
struct RunBoard {
    std::size_t moves_played = 0;
    /// Empty at the start.
    std::optional<Move> last_move;
    Outcome outcome = Outcome::Running;
    Snapshot board;
    std::optional<int> score;
    /// Since the board before: the messages or, with `explain`, all that happened.
    std::vector<Event> events;
};

struct RunOptions {
    LevelList level;
    Moves moves;
    /// Give the start and the board after every move, rather than only the last.
    bool trace = false;
    /// Trace, and tell which rules fired, where, and what changed.
    bool explain = false;
    Limits limits;
    std::string seed = "0";
    /// If this is given, the result keeps only the last board, so that a long trace takes no
    /// memory.
    std::function<void(const RunBoard&)> on_board;
    OnFault on_fault;
};

struct RunResult : CallResult {
    std::shared_ptr<const Game> game;
    /// There is always one, and the last is where play stopped.
    std::vector<RunBoard> boards;
};

/// Plays until the level ends or the moves do. A move that leads nowhere is a fault, and makes the
/// verdict `Undecided`. Throws `LimitReached`.
[[nodiscard]] RunResult run(const OpenedGame& game, const RunOptions& options = {});

[[nodiscard]] Json json_of(const Game& game, const RunBoard& board);
[[nodiscard]] std::vector<Json> json_lines(const RunResult& result);

}  // namespace rulewright::api

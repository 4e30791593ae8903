#pragma once

#include <functional>

#include "interpreter/game.hpp"
#include "search/graph/state_graph.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright {

struct VerifyOptions {
    Restrictions restrictions;
    std::string seed = "0";
    Engine engine = Engine::Fastest;
    /// As `WorldOptions::reduce`: fewer states, with the same solutions. Formulas ignore it.
    bool reduce = false;
    Limits limits;
    /// Told the number of states so far, often.
    std::function<void(std::uint64_t)> on_progress;
    /// Unless this is set, `verify` turns `reduce` on by itself when a large search is mostly due
    /// to decoration.
    bool keep_decoration = false;
};

/// What every kind of verification reports.
struct Finding {
    LevelId level{};
    /// What cut the work short, if anything did.
    std::optional<Limit> limit;
    std::uint64_t states = 0;
    Seconds seconds{};
    /// The answer holds for this seed only.
    std::optional<std::string> seed;
    /// The level's `move_limit`, which was ignored. With it, every level would be nonviable, and
    /// each state would occur once for every move count. No play that is shown is longer than it.
    std::optional<std::size_t> ignored_move_limit;
    /// The level's moves, for putting plays into words.
    std::vector<MoveInfo> move_info;
};

/// The level under verification, with the player's restrictions applied.
class Subject {
public:
    Subject(std::shared_ptr<const Game> game, LevelId level, VerifyOptions options);

    [[nodiscard]] const VerifyOptions& options() const { return options_; }

    /// Makes the level's World, and notes its seed, moves and limit on moves in `finding`. Call
    /// this first. The World keeps even the moves that change nothing.
    [[nodiscard]] std::unique_ptr<World> open(bool track_rules, Finding& finding, Budget& budget,
                                              bool reduce_on_trial = false);

    /// The rules that fire before any move, as a row of `Successors::fired`.
    [[nodiscard]] OwnedState fired_at_start() const;

    /// Throws `std::logic_error` unless the moves lead to this on the game's plain engine,
    /// or `LimitReached` if they pass the level's `move_limit`.
    void confirm(const Moves& moves, const Snapshot& board, Outcome outcome) const;
    /// The moves along a path from the start, after `confirm` has checked them.
    [[nodiscard]] Moves replayed(const StateGraph& graph, const Path& path) const;

private:
    std::shared_ptr<const Game> game_;
    LevelId level_;
    VerifyOptions options_;
    std::optional<std::size_t> move_limit_;
};

}  // namespace rulewright

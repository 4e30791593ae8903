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
    /// If not, `verify` turns to `reduce` by itself where decoration swamps a large search.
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
    /// The level's `move_limit`, which was set aside: with it, every level would be nonviable, and
    /// have each state once for every count. No play that is shown is longer.
    std::optional<std::size_t> ignored_move_limit;
    /// The level's moves, for putting plays into words.
    std::vector<MoveInfo> move_info;
};

/// The level under verification, as its restricted player has it.
class Subject {
public:
    Subject(std::shared_ptr<const Game> game, LevelId level, VerifyOptions options);

    [[nodiscard]] const VerifyOptions& options() const { return options_; }

    /// Call first. The World has all its moves; what it says of itself is noted in `finding`.
    [[nodiscard]] std::unique_ptr<World> open(bool track_rules, Finding& finding, Budget& budget,
                                              bool reduce_on_trial = false);

    /// The rules that fire before any move, as a row of `Successors::fired`.
    [[nodiscard]] OwnedState fired_at_start() const;

    /// Throws `std::logic_error` unless the moves lead to this on the game's plain engine,
    /// or `LimitReached` if they pass the level's `move_limit`.
    void confirm(const Moves& moves, const Snapshot& board, Outcome outcome) const;
    /// The moves along a path from the start, confirmed.
    [[nodiscard]] Moves replayed(const StateGraph& graph, const Path& path) const;

private:
    std::shared_ptr<const Game> game_;
    LevelId level_;
    VerifyOptions options_;
    std::optional<std::size_t> move_limit_;
};

}  // namespace rulewright

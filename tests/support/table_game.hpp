#pragma once

#include "interpreter/game.hpp"
#include "interpreter/random.hpp"

namespace rulewright::testing {

/// A game that is just a small random graph, for holding searches against brute force. State n has
/// the player on cell n, and has the objects `p` and `q` or not.
class TableGame final : public Game {
public:
    struct Arrow {
        Step step;
        std::size_t to = 0;
        /// A bit for each of the two rules.
        std::uint64_t fired = 0;
    };
    struct Room {
        bool p = false;
        bool q = false;
        std::vector<Arrow> arrows;
    };

    /// `Up` takes one unit of time and `Left` two.
    explicit TableGame(Random& random);

    std::vector<Room> rooms;

    [[nodiscard]] const GameInfo& info() const override { return info_; }
    [[nodiscard]] std::size_t level_count() const override { return 1; }
    [[nodiscard]] std::unique_ptr<World> world(LevelId level, const WorldOptions& options,
                                               Budget& budget) const override;
    [[nodiscard]] std::unique_ptr<Play> play(LevelId level, const PlayOptions& options,
                                             Budget& budget) const override;

    using Walk = std::vector<Arrow>;

    /// Every play of at most this many moves, shortest first.
    [[nodiscard]] std::vector<Walk> walks(std::size_t longest) const;
    [[nodiscard]] Walk walk_of(const Moves& moves) const;

private:
    GameInfo info_;
};

[[nodiscard]] inline std::size_t room_after(const TableGame::Walk& walk) {
    return walk.empty() ? 0 : walk.back().to;
}

[[nodiscard]] inline Outcome outcome_of(const TableGame::Walk& walk) {
    return walk.empty() ? Outcome::Running : walk.back().step.outcome;
}

}  // namespace rulewright::testing

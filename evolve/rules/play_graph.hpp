#pragma once

#include <array>
#include <memory>
#include <span>
#include <vector>

#include "interpreter/game.hpp"
#include "search/search.hpp"
#include "search/state_store.hpp"

namespace rulewright::evolve {

/// The states of a small level and the moves between them, found as they are asked for. One graph
/// answers all the questions that judging asks, each of which would otherwise be a search.
/// Everything here may throw `LimitReached`.
class PlayGraph {
public:
    /// For a game's first level. A move is "marked" if one of `marked` fires in it.
    PlayGraph(const Game& game, const Budget& budget, std::vector<RuleId> marked = {});

    /// Breadth-first. `Unsolvable` is a proof that there is no win within `longest` moves.
    /// Call it once, before the rest.
    Status solve(std::size_t longest = SIZE_MAX);

    [[nodiscard]] World& world() const { return *world_; }
    [[nodiscard]] std::uint64_t expanded() const { return frontier_; }
    [[nodiscard]] std::uint64_t work() const { return budget_.spent(); }
    [[nodiscard]] Moves solution() const;

    /// How often the solution turns to a marked move: a run of the same counts once.
    [[nodiscard]] std::size_t count_uses() const;
    /// The states of the solution that also offer a marked move other than the one taken.
    [[nodiscard]] std::size_t count_choices() const;
    /// The states of the solution from which one move loses for certain. It explores further.
    [[nodiscard]] std::size_t count_traps();

    [[nodiscard]] bool one_key_wins();
    /// The share of random plays that win. It stops early once that is over `enough`.
    [[nodiscard]] double random_win_rate(double enough);

    /// Wins for every thousand random moves, from a few plays. Unlike a share, it still tells
    /// levels apart that random play always wins.
    [[nodiscard]] double luck();

    /// Tells the first `states` states' moves from those of other rules on the same board.
    [[nodiscard]] std::uint64_t signature(std::size_t states);

private:
    /// A state's number, or one of the three below.
    using Node = std::uint32_t;
    static constexpr Node unexplored = UINT32_MAX;
    static constexpr Node won = UINT32_MAX - 1;
    static constexpr Node lost = UINT32_MAX - 2;

    struct Edge {
        Node from = 0;
        std::uint32_t move = 0;
    };

    [[nodiscard]] std::size_t slot(Edge edge) const {
        return edge.from * moves_.size() + edge.move;
    }
    void expand(std::span<const Node> nodes);
    /// Expands the states below `end` in order, and stops at a win if `stop_at_win`.
    void expand_until(std::size_t end, bool stop_at_win);
    struct Wins {
        std::size_t count = 0;
        std::size_t moves_to_spare = 0;
    };
    [[nodiscard]] Wins play_at_random(std::size_t plays, std::size_t enough);
    /// Steps all the plays together, and counts the wins until there are more than `enough`.
    template <class Choose>
    Wins count_wins(std::size_t plays, std::size_t enough, Choose choose);

    Budget budget_;
    std::vector<RuleId> marked_;
    std::unique_ptr<World> world_;
    Moves moves_;
    /// A move's position in `moves_`, by its letter.
    std::array<std::uint8_t, 256> number_of_{};
    StateStore store_;
    /// By `slot`.
    std::vector<Node> next_;
    std::vector<std::uint8_t> is_marked_;
    /// How each state was first reached.
    std::vector<Edge> way_in_;
    std::optional<Edge> first_win_;
    std::vector<Edge> path_;
    /// States below this have all been expanded.
    std::size_t frontier_ = 0;
    StateBatch batch_;
    Successors successors_;
    std::vector<StateId> ids_;
};

}  // namespace rulewright::evolve

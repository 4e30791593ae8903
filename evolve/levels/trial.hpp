#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <span>

#include "evolve/gates.hpp"
#include "review/trace.hpp"
#include "search/graph/lazy_graph.hpp"
#include "search/graph/state_graph.hpp"
#include "search/search.hpp"

namespace rulewright::evolve {

/// Solves one candidate level without its decoration, and answers the questions that judging asks
/// about it. Each search keeps to the limits; one that is stopped throws `LimitReached`.
class Trial {
public:
    /// A test of the caller's, which names the gate that the level fails. It is put off until the
    /// level is solved or its search has grown, since many levels are lost sooner than it takes.
    using Screen = std::function<std::optional<Gate>()>;

    enum class Search {
        BreadthFirst,
        /// A level too large for that gets a best-first search too, if states are limited.
        OrGuided,
        /// For a level that is known to be too large.
        Guided,
    };

    /// With `moves_wanted`, breadth-first search is given up early if it plainly cannot get so deep
    /// within the limit on states. Throws `InputError` for a board that the game cannot have.
    Trial(const GridGame& game, const Layout& layout, const Limits& limits,
          Search search = Search::BreadthFirst, Screen screen = {}, std::size_t moves_wanted = 0);

    [[nodiscard]] const SearchResult& result() const { return result_; }
    [[nodiscard]] const Moves& solution() const { return result_.moves; }
    /// The gate that the level fails outright: the screen's, or that it is unsolved or is won
    /// before the player has done anything.
    [[nodiscard]] std::optional<Gate> failed_gate() const { return failed_gate_; }
    /// The engine's work so far, with an allowance for setting it up and storing states.
    [[nodiscard]] std::uint64_t work() const { return work_; }

    // The remaining members may be used only if the level was solved.

    [[nodiscard]] double hardness();

    struct Effort {
        /// The fewest states that breadth-first, best-first or A* search expands to win.
        std::uint64_t expanded = 0;
        /// The same, not counting the states on that search's own path to the win.
        std::uint64_t off_path = 0;
    };
    [[nodiscard]] Effort effort();

    /// Whether the solution fires any of the rules.
    [[nodiscard]] bool fires(std::span<const RuleId> rules) const;
    /// How often the solution fires any of the rules. A run of one repeated move counts once.
    [[nodiscard]] std::size_t count_uses(std::span<const RuleId> rules) const;
    /// How many moves of the solution fire a rule of both sets.
    [[nodiscard]] std::size_t count_together(std::span<const RuleId> some,
                                             std::span<const RuleId> others) const;
    /// At how many steps of the solution a different move would fire one of the rules.
    [[nodiscard]] std::size_t count_choices(std::span<const RuleId> rules) const;

    /// A win in which none of the rules fires. Empty if it is proved that there is none.
    [[nodiscard]] std::optional<Moves> win_without(std::span<const RuleId> rules);
    /// By `Cell`: where anything changes as the moves of a win are played.
    [[nodiscard]] std::vector<bool> cells_touched(std::span<const Move> moves);

    // These three use the first part of the state graph, a few times as many states as solving
    // took.

    /// At how many steps of the solution some move is proved to lose the level.
    [[nodiscard]] std::size_t count_traps();
    [[nodiscard]] bool one_key_wins();
    /// The share of random plays that win without leaving that part of the graph.
    [[nodiscard]] double random_win_rate(std::size_t plays);
    static constexpr std::size_t plays_for_a_gate = 512;
    static constexpr std::size_t plays_for_an_estimate = 48;

private:
    struct Win {
        Trace trace;
        /// By move: the rules that fire in any other move from there.
        std::vector<OwnedState> fired_otherwise;
    };

    template <class Work>
    auto metered(Work work);
    [[nodiscard]] SearchResult run(Algorithm algorithm, std::optional<std::uint64_t> expansions,
                                   bool shorten = false);
    [[nodiscard]] SearchResult search_breadth_first(std::span<const RuleId> banned,
                                                    std::size_t moves_wanted = 0);
    [[nodiscard]] SearchResult search_guided();
    [[nodiscard]] bool passes_screen();
    [[nodiscard]] Win play(std::span<const Move> moves);
    const StateGraph& graph();
    [[nodiscard]] Vertex follow(Vertex vertex, Move move) const;

    Limits limits_;
    /// It has this level only.
    std::unique_ptr<GridGame> game_;
    std::unique_ptr<World> world_;
    /// The breadth-first searches and that of hardness share it.
    std::optional<LazyGraph> played_;
    SearchResult result_;
    std::optional<Gate> failed_gate_;
    /// Empty once it has been asked.
    Screen screen_;
    Win solution_;
    std::optional<StateGraph> graph_;
    /// By vertex: whether a win may still be reachable.
    std::vector<bool> live_;
    std::uint64_t work_ = 0;
};

}  // namespace rulewright::evolve

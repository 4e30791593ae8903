#include "search/mcts.hpp"

#include <cmath>

#include "interpreter/random.hpp"
#include "search/estimate.hpp"
#include "search/tree_search.hpp"

namespace rulewright {
namespace {

constexpr std::size_t playouts_per_round = 64;
constexpr std::size_t playout_moves = 16;
constexpr double exploration = 0.25;

/// A state belongs to the parent that found it first, which makes the state graph a tree.
class Mcts final : public TreeSearch {
public:
    Mcts(World& world, std::string_view seed)
        : TreeSearch(world),
          estimator_(world),
          random_(seed),

          start_distance_(distance(state(root))) {
        stats_.push_back({});
    }

    void advance(Budget& budget) override {
        const std::size_t count =
            within_limits(std::min(growing_batch(1), playouts_per_round), budget);
        leaves_.clear();
        while (leaves_.size() < count && !stats_[index(root)].closed) leaves_.push_back(select());

        for (const Child& child : expand(leaves_, budget, stats_.bytes())) {
            Stats& above = stats_[index(child.parent)];
            if (above.children++ == 0) above.first_child = child.id;
            stats_.push_back({});
        }
        for (const StateId leaf : leaves_) {
            if (stats_[index(leaf)].children > 0) reopen(leaf);
        }
        if (!finished()) play_out(budget);
        if (!finished() && stats_[index(root)].closed) exhaust();
    }

private:
    struct Stats {
        StateId first_child{};
        std::uint32_t visits = 0;
        float reward = 0;
        std::uint16_t children = 0;
        /// There is no leaf below, or none that this round has not taken.
        bool closed = false;
    };

    [[nodiscard]] double distance(State state) {
        const Estimate estimate = estimator_(state);
        return estimate.unmet + estimate.carrying + estimate.approach + 1;
    }

    [[nodiscard]] std::optional<StateId> best_child(StateId node) const {
        const Stats& above = stats_[index(node)];
        std::optional<StateId> best;
        double best_bound = -1;
        for (std::size_t i = 0; i < above.children; ++i) {
            const auto child = make_id<StateId>(index(above.first_child) + i);
            const Stats& stats = stats_[index(child)];
            if (stats.closed) continue;
            if (stats.visits == 0) return child;
            const double visits = stats.visits;
            const double bound =
                stats.reward / visits + exploration * std::sqrt(std::log(above.visits) / visits);
            if (bound > best_bound) std::tie(best, best_bound) = std::pair(child, bound);
        }
        return best;
    }

    /// Visits count before their rewards arrive, which spreads a round over several leaves.
    StateId select() {
        StateId leaf = root;
        for (std::optional<StateId> next = root; next; next = best_child(leaf)) {
            leaf = *next;
            ++stats_[index(leaf)].visits;
        }
        for (StateId node = leaf; !stats_[index(node)].closed && !best_child(node);
             node = parent(node)) {
            stats_[index(node)].closed = true;
        }
        return leaf;
    }

    void reopen(StateId node) {
        while (std::exchange(stats_[index(node)].closed, false)) node = parent(node);
    }

    struct Playout {
        StateId leaf{};
        Moves moves;
        double nearest = 0;
    };

    void play_out(Budget& budget) {
        std::vector<Playout> playouts;
        std::vector<std::size_t> running;
        StateBatch states;
        for (const StateId leaf : leaves_) {
            running.push_back(playouts.size());
            playouts.push_back({leaf, {}, distance(state(leaf))});
            states.push_back(state(leaf));
        }
        for (std::size_t move = 0; move < playout_moves && !finished(); ++move) {
            before_estimate(budget);
            world_.expand(states, options_, budget);
            estimator_.catch_up();
            step_playouts(playouts, running, states);
        }
        for (const Playout& playout : playouts) {
            const auto reward =
                static_cast<float>(start_distance_ / (start_distance_ + playout.nearest));
            for (StateId node = playout.leaf; node != root; node = parent(node)) {
                stats_[index(node)].reward += reward;
            }
        }
    }

    /// Takes a winning move if there is one, and otherwise any that does not lose.
    void step_playouts(std::vector<Playout>& playouts, std::vector<std::size_t>& running,
                       StateBatch& states) {
        if (const std::optional<Step> win = sift(options_)) {
            const Playout& playout = playouts[running[win->parent]];
            Moves moves = moves_to(playout.leaf);
            moves.insert(moves.end(), playout.moves.begin(), playout.moves.end());
            moves.push_back(win->move);
            if (moves.size() <= world_.info().move_limit.value_or(moves.size())) succeed(moves);
            options_.clear();
        }
        std::vector<std::size_t> going_on;
        states.clear();
        for (std::size_t first = 0, end = 0; first < options_.steps.size(); first = end) {
            const std::uint32_t from = options_.steps[first].parent;
            while (end < options_.steps.size() && options_.steps[end].parent == from) ++end;
            const std::size_t row = first + random_.below(end - first);
            Playout& playout = playouts[running[from]];
            playout.moves.push_back(options_.steps[row].move);
            playout.nearest = std::min(playout.nearest, distance(options_.states[row]));
            states.push_back(options_.states[row]);
            going_on.push_back(running[from]);
        }
        running = std::move(going_on);
    }

    Estimator estimator_;
    Random random_;
    Column<Stats> stats_;
    double start_distance_;
    std::vector<StateId> leaves_;
    Successors options_;
};

}  // namespace

std::unique_ptr<Method> make_mcts(World& world, std::string_view seed) {
    return std::make_unique<Mcts>(world, seed);
}

}  // namespace rulewright

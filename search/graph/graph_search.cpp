#include "search/graph/graph_search.hpp"

#include <utility>

#include "interpreter/state_bits.hpp"

namespace rulewright {

GraphSearch::GraphSearch(LazyGraph& graph, OwnedState banned)
    : Method(graph.world()), graph_(graph), banned_(std::move(banned)) {
    if (finished()) return;
    queue_.push_back(StateId{});
    is_reached_.push_back(true);
    parents_.push_back(StateId{});
    if (world_.info().move_limit == 0) exhaust();
}

void GraphSearch::advance(Budget& budget) {
    const std::optional<std::size_t> move_limit = world_.info().move_limit;
    const std::size_t waiting = (move_limit ? depth_end_ : result_.states) - result_.expanded;
    const std::size_t count = within_limits(std::min(waiting, batch_states), budget);
    const std::size_t room = result_.states + count * world_.info().moves.size() + 1;
    queue_.resize(room);
    parents_.resize(room);
    const std::span<const StateId> states(&queue_[result_.expanded], count);
    const bool has_reached_all = result_.states == graph_.size();
    graph_.expand(states, budget);
    cut_ = graph_.cut();
    const std::size_t bytes =
        graph_.bytes() + queue_.bytes() + parents_.bytes() + is_reached_.bytes();
    budget.check_memory(bytes);
    result_.bytes = std::max(result_.bytes, bytes);

    result_.expanded += count;
    if (has_reached_all && banned_.empty() && !graph_.has_endings()) {
        add_new_states();
    } else {
        add_successors(states);
    }
    if (finished()) return;
    if (result_.expanded >= depth_end_) {
        ++depth_;
        depth_end_ = result_.states;
    }
    if (result_.expanded == result_.states || depth_ == move_limit) exhaust();
}

std::uint64_t GraphSearch::states_expected_at(std::size_t depth) const {
    const std::uint64_t frontier = result_.states - result_.expanded;
    return result_.states + frontier * (depth - std::min(depth, depth_));
}

/// A short cut for the search that builds the graph: the states that are new to the graph are
/// those that are new to the search.
void GraphSearch::add_new_states() {
    for (std::size_t state = result_.states; state < graph_.size(); ++state) {
        queue_[state] = make_id<StateId>(state);
        parents_[state] = graph_.parent(queue_[state]);
    }
    is_reached_.lengthen(graph_.size(), true);
    result_.states = graph_.size();
}

/// If a move wins, the search is finished and counts no new states.
void GraphSearch::add_successors(std::span<const StateId> states) {
    is_reached_.lengthen(graph_.size(), false);
    std::size_t end = result_.states;
    for (const StateId state : states) {
        std::optional<Move> win;
        graph_.for_each_move(state, [&](const LazyGraph::Transition& move) {
            if (!allows(move)) return;
            if (move.outcome == Outcome::Won && !win) win = move.move;
            if (move.outcome != Outcome::Running) return;
            // Which states are new cannot be predicted, so each is written and some are counted.
            parents_[end] = state;
            queue_[end] = move.target;
            end += std::exchange(is_reached_[index(move.target)], true) ? 0U : 1U;
        });
        if (!win) continue;
        Moves moves = moves_to(state);
        moves.push_back(*win);
        succeed(std::move(moves));
        result_.shortest |= !cut_;
        return;
    }
    result_.states = end;
}

inline bool GraphSearch::allows(const LazyGraph::Transition& move) const {
    return !share_a_bit(move.fired, banned_);
}

Moves GraphSearch::moves_to(StateId last) {
    std::vector<StateId> path{last};
    for (std::size_t position = result_.expanded - 1; position > 0; --position) {
        if (queue_[position] == path.back()) path.push_back(parents_[position]);
    }
    std::ranges::reverse(path);
    // These states were expanded within the limits once, so this is bounded without them.
    Budget unlimited;
    graph_.expand(path, unlimited);
    Moves moves;
    for (std::size_t step = 0; step + 1 < path.size(); ++step) {
        graph_.for_each_move(path[step], [&](const LazyGraph::Transition& move) {
            if (moves.size() == step && move.target == path[step + 1] &&
                move.outcome == Outcome::Running && allows(move))
                moves.push_back(move.move);
        });
    }
    return moves;
}

}  // namespace rulewright

#include "review/footprint.hpp"

#include "interpreter/state_bits.hpp"
#include "review/regions.hpp"

namespace rulewright {

Footprint::Footprint(LazyGraph& graph, OwnedState allowed, std::uint64_t most_states,
                     Budget& budget)
    : graph_(graph),
      start_(world().start().state),
      free_(std::move(allowed)),
      walking_is_free_(has_walking_bits(world())) {
    constexpr Vertex batch_size = 1024;
    const Outcome outcome = world().start().outcome;
    mark_of(StateId{}, outcome) = add_vertex(StateId{}, outcome);
    for (Vertex layer_end = 1; edges_.written() < size(); layer_end = size()) {
        while (edges_.written() < layer_end) {
            expand_batch(std::min(edges_.written() + batch_size, layer_end), budget);
            if (size() > most_states) throw LimitReached(Limit::States);
        }
    }
}

/// Writes the edges of the vertices up to `end`.
void Footprint::expand_batch(Vertex end, Budget& budget) {
    budget.check();
    budget.check_states(size() - 1);
    // With room for the graphs of walks and regions that are made from this one.
    budget.check_memory(graph_.bytes() + 3 * edges_.bytes() + std::size_t{size()} * 24);
    batch_.clear();
    for (Vertex vertex = edges_.written(); vertex < end; ++vertex) {
        if (outcomes_[vertex] == Outcome::Running) batch_.push_back(ids_[vertex]);
    }
    graph_.expand(batch_, budget);
    // A World may give the player new bits at any expansion.
    for (const ObjectId object : world().info().player.objects) {
        if (walking_is_free_) world().mark_bits(object, free_);
    }

    for (Vertex vertex = edges_.written(); vertex < end; ++vertex) {
        const auto add_edge = [&](const LazyGraph::Transition& move) {
            std::uint32_t& mark = mark_of(move.target, move.outcome);
            if (mark == 0) mark = add_vertex(move.target, move.outcome);
            if (mark == outside || mark - 1 == vertex) return;
            edges_.add_edge(mark - 1);
            moves_.push_back(move.move);
        };
        if (outcomes_[vertex] == Outcome::Running) graph_.for_each_move(ids_[vertex], add_edge);
        edges_.finish_vertex();
    }
}

inline std::uint32_t& Footprint::mark_of(StateId id, Outcome outcome) {
    ScratchArray<std::uint32_t>& marks = marks_[index(outcome)];
    if (index(id) >= marks.size()) marks.lengthen(graph_.size(), 0);
    return marks[index(id)];
}

/// Adds none for a state that is outside. Returns the state's mark.
std::uint32_t Footprint::add_vertex(StateId id, Outcome outcome) {
    const State state = graph_.state(id);
    for (std::size_t word = 0; word < std::max(state.size(), start_.size()); ++word) {
        if (((word_of(state, word) ^ word_of(start_, word)) & ~word_of(free_, word)) != 0)
            return outside;
    }
    if (outcome == Outcome::Won) wins_.push_back(size());
    ids_.push_back(id);
    outcomes_.push_back(outcome);
    return edges_.add_vertex() + 1;
}

}  // namespace rulewright

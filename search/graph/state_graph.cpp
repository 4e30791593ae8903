#include "search/graph/state_graph.hpp"

#include <limits>

namespace rulewright {
namespace {

/// A rule can win without changing the board, so the outcome must be part of a key. Mixing it into
/// the first word costs no memory, and `add_edges` would notice two keys meeting by accident.
constexpr std::uint64_t salt_for(Outcome outcome) {
    return index(outcome) * 0xD1342543DE82EF95;
}

}  // namespace

StateGraph::StateGraph(World& world, GraphOptions options)
    : world_(&world), options_(std::move(options)) {
    Start start = world.start();
    if (start.state.empty()) start.state.push_back(0);
    start.state[0] ^= salt_for(start.outcome);
    keys_.insert(start.state);
    add_vertex(start.outcome);
}

void StateGraph::deepen(Budget& budget) {
    constexpr Vertex batch_size = 1024;
    while (edges_.written() < layers_.back()) {
        expand_batch(std::min(edges_.written() + batch_size, layers_.back()), budget);
        if (options_.on_progress) options_.on_progress(size());
    }
    layers_.push_back(size());
}

void StateGraph::expand_batch(Vertex end, Budget& budget) {
    budget.check();
    budget.check_states(size() - 1);
    // With room for the table to double and for the reversed graph that every analysis needs.
    budget.check_memory(bytes() + edges_.bytes() + std::size_t{size()} * 8);
    gather(end);
    successors_.clear();
    if (!batch_.empty()) world_->expand(batch_, successors_, budget);
    if (successors_.steps.size() >= std::numeric_limits<Edge>::max() - edges_.edge_count()) {
        throw LimitReached(Limit::States);
    }
    if (successors_.cut) cut_ = successors_.cut;
    make_keys();
    keys_.insert(successors_.states, targets_);
    add_edges(end);
}

/// The states up to `end` in which play goes on.
void StateGraph::gather(Vertex end) {
    const Vertex first = edges_.written();
    const bool wins_go_on = !world_->info().win_ends_play;
    keys_.gather(StateId{first}, end - first, batch_);
    batch_vertices_.clear();
    for (Vertex vertex = first; vertex < end; ++vertex) {
        const Outcome outcome = outcomes_[vertex];
        if (outcome == Outcome::Lost || (outcome == Outcome::Won && !wins_go_on)) continue;
        const auto row = batch_.row(batch_vertices_.size());
        if (batch_vertices_.size() != vertex - first) {
            std::ranges::copy(batch_[vertex - first], row.begin());
        }
        row[0] ^= salt_for(outcome);
        batch_vertices_.push_back(vertex);
    }
    batch_.resize(batch_vertices_.size());
}

/// Turns the successors' states into keys in place, dropping unwanted loops.
void StateGraph::make_keys() {
    StateBatch& states = successors_.states;
    const StateBatch& fired = successors_.fired;
    ever_fired_.resize(std::max(ever_fired_.size(), fired.width()));
    for (std::size_t word = 0; word < fired.width(); ++word) {
        std::uint64_t bits = 0;
        for (std::size_t row = 0; row < fired.size(); ++row) bits |= fired[row][word];
        ever_fired_[word] |= bits;
    }
    states.widen(batch_.width());
    batch_.widen(states.width());
    rows_.resize(states.size());
    const std::size_t width = states.width();
    std::uint64_t* const words = states.row(0).data();
    std::size_t kept = 0;
    // Which moves are idle cannot be predicted, so every row is copied and only some are counted.
    for (std::uint32_t row = 0; row < rows_.size(); ++row) {
        const Step& step = successors_.steps[row];
        const std::uint64_t* const parent = batch_[step.parent].data();
        std::uint64_t difference =
            index(step.outcome) ^ index(outcomes_[batch_vertices_[step.parent]]);
        for (std::size_t word = 0; word < width; ++word) {
            difference |= words[row * width + word] ^ parent[word];
            words[kept * width + word] = words[row * width + word];
        }
        words[kept * width] ^= salt_for(step.outcome);
        rows_[kept] = row;
        kept += static_cast<std::size_t>(difference != 0) |
                static_cast<std::size_t>(options_.keep_loops);
    }
    rows_.resize(kept);
    states.resize(kept);
}

void StateGraph::add_edges(Vertex end) {
    const StateBatch& fired = successors_.fired;
    for (std::size_t i = 0; i < rows_.size(); ++i) {
        const Step& step = successors_.steps[rows_[i]];
        const auto target = static_cast<Vertex>(targets_[i]);
        if (target == size()) add_vertex(step.outcome);
        if (outcomes_[target] != step.outcome) cut_ = Limit::Incomplete;
        while (edges_.written() < batch_vertices_[step.parent]) edges_.finish_vertex();
        if (!fired.empty() && !same_state(fired[rows_[i]], {})) {
            firing_edges_.push_back(edges_.edge_count());
            firing_sets_.push_back(fired_sets_.insert(fired[rows_[i]]));
        }
        edges_.add_edge(target);
        moves_.push_back(step.move);
    }
    while (edges_.written() < end) edges_.finish_vertex();
}

void StateGraph::add_vertex(Outcome outcome) {
    const Vertex vertex = edges_.add_vertex();
    outcomes_.push_back(outcome);
    if (outcome == Outcome::Won) wins_.push_back(vertex);
}

std::size_t StateGraph::bytes() const {
    return keys_.bytes() + edges_.bytes() + outcomes_.bytes() + moves_.bytes() +
           firing_edges_.bytes() + firing_sets_.bytes() + fired_sets_.bytes() +
           (wins_.capacity() + layers_.capacity()) * sizeof(Vertex) + world_->bytes();
}

State StateGraph::state(Vertex vertex) const {
    const State key = keys_[StateId{vertex}];
    if (outcomes_[vertex] == Outcome::Running) return key;
    unsalted_.assign(key.begin(), key.end());
    unsalted_[0] ^= salt_for(outcomes_[vertex]);
    return unsalted_;
}

std::size_t StateGraph::depth_of(Vertex vertex) const {
    return static_cast<std::size_t>(std::ranges::upper_bound(layers_, vertex) - layers_.begin() -
                                    1);
}

State StateGraph::fired(Edge edge) const {
    const auto edges = firing_edges_.items();
    const auto found = std::ranges::lower_bound(edges, edge);
    if (found == edges.end() || *found != edge) return {};
    return fired_sets_[firing_sets_[static_cast<std::size_t>(found - edges.begin())]];
}

/// Parents are not stored: the first edge into a vertex from the layer above is the one that found
/// it.
Path StateGraph::path_to(Vertex vertex) const {
    Path path(depth_of(vertex));
    for (std::size_t depth = path.size(); depth-- > 0;) {
        Edge edge = edges_.first_edge(layers_[depth]);
        while (edges_.target(edge) != vertex) ++edge;
        path[depth] = edge;
        vertex = edges_.source(edge);
    }
    return path;
}

Moves StateGraph::moves_along(std::span<const Edge> path) const {
    Moves moves;
    for (const Edge edge : path) moves.push_back(moves_[edge]);
    return moves;
}

std::vector<bool> live_states(const StateGraph& states) {
    std::vector<Vertex> hopes = states.wins();
    for (Vertex vertex = states.edges().written(); vertex < states.size(); ++vertex) {
        if (states.outcome(vertex) == Outcome::Running) hopes.push_back(vertex);
    }
    return can_reach(states.edges(), hopes);
}

}  // namespace rulewright

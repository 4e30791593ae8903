#pragma once

#include "interpreter/world.hpp"
#include "search/graph/algorithms.hpp"
#include "search/state_store.hpp"

namespace rulewright {

struct GraphOptions {
    /// Whether a move that leads back to its own state gets an edge.
    bool keep_loops = false;
    /// Told the number of states after each batch.
    std::function<void(std::uint64_t)> on_progress;
};

/// A World's states and moves, found breadth first: vertex 0 is the start, and no vertex is nearer
/// to it than an earlier one. The same state with another outcome is another vertex.
class StateGraph {
public:
    /// The World must outlive the graph. Its `move_limit` is not kept to.
    explicit StateGraph(World& world, GraphOptions options = {});

    /// Finds the states that are one move deeper. After `LimitReached` the graph can still be
    /// read: the vertices from `edges().written()` on have not been expanded.
    void deepen(Budget& budget);
    [[nodiscard]] bool complete() const { return edges_.written() == edges_.vertex_count(); }
    /// Every state within this many moves of the start is here.
    [[nodiscard]] std::size_t depth() const { return layers_.size() - 2; }
    /// Set if the World left out moves that might lead somewhere.
    [[nodiscard]] std::optional<Limit> cut() const { return cut_; }

    [[nodiscard]] World& world() const { return *world_; }
    [[nodiscard]] const Digraph& edges() const { return edges_; }
    [[nodiscard]] Vertex size() const { return edges_.vertex_count(); }
    [[nodiscard]] std::size_t bytes() const;

    [[nodiscard]] Outcome outcome(Vertex vertex) const { return outcomes_[vertex]; }
    /// Ascending.
    [[nodiscard]] const std::vector<Vertex>& wins() const { return wins_; }
    /// Valid until the next call.
    [[nodiscard]] State state(Vertex vertex) const;
    [[nodiscard]] std::size_t depth_of(Vertex vertex) const;

    [[nodiscard]] Move move(Edge edge) const { return moves_[edge]; }
    /// The edge's row of `Successors::fired`.
    [[nodiscard]] State fired(Edge edge) const;
    /// The union of those rows, loops included.
    [[nodiscard]] State ever_fired() const { return ever_fired_; }

    /// A shortest one.
    [[nodiscard]] Path path_to(Vertex vertex) const;
    [[nodiscard]] Moves moves_along(std::span<const Edge> path) const;

private:
    void expand_batch(Vertex end, Budget& budget);
    void gather(Vertex end);
    void make_keys();
    void add_edges(Vertex end);
    void add_vertex(Outcome outcome);

    World* world_;
    GraphOptions options_;
    StateStore keys_;
    Digraph edges_;
    FlatColumn<Outcome> outcomes_;
    FlatColumn<Move> moves_;
    std::vector<Vertex> wins_;
    /// The first vertex at each depth, then the end of the last whole layer.
    std::vector<Vertex> layers_{0, 1};
    std::optional<Limit> cut_;

    /// The edges on which something fired, ascending, and which of the sets it was.
    FlatColumn<Edge> firing_edges_;
    FlatColumn<StateId> firing_sets_;
    StateStore fired_sets_;
    OwnedState ever_fired_;

    StateBatch batch_;
    std::vector<Vertex> batch_vertices_;
    Successors successors_;
    /// The rows of `successors_` that become edges.
    std::vector<std::uint32_t> rows_;
    std::vector<StateId> targets_;
    mutable OwnedState unsalted_;
};

/// By state: whether it can reach a win or, in a graph that is not complete, a state yet to be
/// expanded.
[[nodiscard]] std::vector<bool> live_states(const StateGraph& states);

}  // namespace rulewright

#pragma once

#include <array>

#include "search/graph/digraph.hpp"
#include "search/graph/lazy_graph.hpp"

namespace rulewright {

/// The part of a level's state graph that can be reached without ever differing from the start in
/// more than the walking bits and the `allowed` ones. A win ends play. Vertices and edges are
/// numbered, and read, as in a `StateGraph`.
class Footprint {
public:
    /// The graph must outlive it. Throws `LimitReached`, also if it has more than `most_states`.
    Footprint(LazyGraph& graph, OwnedState allowed, std::uint64_t most_states, Budget& budget);

    [[nodiscard]] World& world() const { return graph_.world(); }
    [[nodiscard]] const Digraph& edges() const { return edges_; }
    [[nodiscard]] Vertex size() const { return edges_.vertex_count(); }
    [[nodiscard]] Outcome outcome(Vertex vertex) const { return outcomes_[vertex]; }
    [[nodiscard]] const std::vector<Vertex>& wins() const { return wins_; }
    [[nodiscard]] State state(Vertex vertex) const { return graph_.state(ids_[vertex]); }
    [[nodiscard]] Move move(Edge edge) const { return moves_[edge]; }

private:
    void expand_batch(Vertex end, Budget& budget);
    [[nodiscard]] std::uint32_t& mark_of(StateId id, Outcome outcome);
    [[nodiscard]] std::uint32_t add_vertex(StateId id, Outcome outcome);

    LazyGraph& graph_;
    OwnedState start_;
    /// The allowed bits, and the walking bits that are known so far.
    OwnedState free_;
    bool walking_is_free_;

    Digraph edges_;
    ScratchArray<Move> moves_;
    /// By vertex.
    ScratchArray<StateId> ids_;
    ScratchArray<Outcome> outcomes_;
    std::vector<Vertex> wins_;
    /// By `Outcome` and `StateId`: the vertex plus one, `outside`, or zero if it has not been met.
    std::array<ScratchArray<std::uint32_t>, 3> marks_;
    static constexpr std::uint32_t outside = UINT32_MAX;

    std::vector<StateId> batch_;
};

}  // namespace rulewright

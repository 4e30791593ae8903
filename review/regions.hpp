#pragma once

#include "search/graph/state_graph.hpp"

namespace rulewright {

/// The bits of a state that only say where the player is, among the states made so far. There are
/// none if the level starts with several players: keeping them in step is a puzzle, so they count
/// as pieces.
[[nodiscard]] OwnedState walking_bits(World& world);

/// Whether `walking_bits` gives the player's bits, once it has any.
[[nodiscard]] bool has_walking_bits(World& world);

/// Any move other than a step that can be walked back: a push, a fall, a death, the win.
struct Interaction {
    Vertex from = 0;
    Vertex to = 0;
    Move move = Move::Wait;
    /// One of the state graph's edges that makes it.
    Edge edge = 0;
};

/// A state graph with walking made free. States that the player can walk between, there and back
/// and changing nothing else, are one region. Interactions lead from region to region.
class RegionGraph {
public:
    /// From a `StateGraph` or a `Footprint`.
    template <class Graph>
    RegionGraph(const Graph& states, Budget& budget);

    /// Its vertices are regions, and its edges interactions.
    [[nodiscard]] const Digraph& edges() const { return edges_; }
    [[nodiscard]] const Interaction& operator[](Edge edge) const { return interactions_[edge]; }
    [[nodiscard]] Vertex region_of(Vertex state) const { return regions_[state]; }
    /// Whether a win is known to be within reach.
    [[nodiscard]] bool live(Vertex region) const { return live_[region]; }
    [[nodiscard]] bool won(Vertex region) const { return won_[region]; }
    /// The state without its walking bits, which is the same for the whole region.
    [[nodiscard]] State pieces(Vertex region) const { return pieces_[region]; }

private:
    /// By region.
    StateBatch pieces_;
    std::vector<bool> live_;
    std::vector<bool> won_;
    std::vector<Vertex> regions_;
    std::vector<Interaction> interactions_;
    Digraph edges_;
};

}  // namespace rulewright

#pragma once

#include <cstdint>

#include "search/graph/flat_column.hpp"

namespace rulewright {

/// Plain integers, since Boost.Graph counts and indexes with them.
using Vertex = std::uint32_t;
using Edge = std::uint32_t;

/// A directed graph in compressed rows, at four bytes a vertex and an edge. It is written a vertex
/// at a time, in order; a vertex that is not yet written has no edges.
class Digraph {
public:
    Digraph() { firsts_.push_back(0); }

    [[nodiscard]] Vertex vertex_count() const { return vertex_count_; }
    [[nodiscard]] Edge edge_count() const { return static_cast<Edge>(targets_.size()); }
    [[nodiscard]] Vertex written() const { return static_cast<Vertex>(firsts_.size() - 1); }
    [[nodiscard]] std::size_t bytes() const { return firsts_.bytes() + targets_.bytes(); }

    /// A vertex's edges run from its first up to the first of the next.
    [[nodiscard]] Edge first_edge(Vertex vertex) const {
        return firsts_[std::min(vertex, written())];
    }
    [[nodiscard]] Vertex target(Edge edge) const { return targets_[edge]; }
    /// By binary search.
    [[nodiscard]] Vertex source(Edge edge) const;

    /// Calls `visit(edge, target)` for each edge that leaves the vertex.
    template <class Visit>
    void for_each_edge(Vertex vertex, Visit visit) const {
        for (Edge edge = first_edge(vertex), end = first_edge(vertex + 1); edge < end; ++edge) {
            visit(edge, target(edge));
        }
    }

    Vertex add_vertex() { return vertex_count_++; }
    /// From the vertex numbered `written()`.
    void add_edge(Vertex target) { targets_.push_back(target); }
    void finish_vertex() { firsts_.push_back(edge_count()); }

    /// Every edge turned round. The edges get new numbers.
    [[nodiscard]] Digraph reversed() const;

private:
    Vertex vertex_count_ = 0;
    FlatColumn<Edge> firsts_;
    FlatColumn<Vertex> targets_;
};

}  // namespace rulewright

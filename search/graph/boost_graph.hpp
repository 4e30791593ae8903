#pragma once

#include <boost/graph/graph_traits.hpp>
#include <boost/iterator/counting_iterator.hpp>
#include <boost/iterator/transform_iterator.hpp>
#include <limits>
#include <utility>

#include "search/graph/digraph.hpp"

/// Makes `Digraph` an incidence and vertex-list graph for any algorithm of Boost.Graph.
namespace rulewright {

/// Boost's edge descriptor, which must know its source.
struct Arc {
    Vertex source = 0;
    Edge edge = 0;

    friend bool operator==(const Arc&, const Arc&) = default;
};

struct ArcFrom {
    Vertex source = 0;

    Arc operator()(Edge edge) const { return {source, edge}; }
};

using VertexIterator = boost::counting_iterator<Vertex>;
using ArcIterator = boost::transform_iterator<ArcFrom, boost::counting_iterator<Edge>, Arc, Arc>;

inline std::pair<VertexIterator, VertexIterator> vertices(const Digraph& graph) {
    return {VertexIterator(0), VertexIterator(graph.vertex_count())};
}
inline Vertex num_vertices(const Digraph& graph) {
    return graph.vertex_count();
}
inline std::pair<ArcIterator, ArcIterator> out_edges(Vertex vertex, const Digraph& graph) {
    return {ArcIterator(graph.first_edge(vertex), {vertex}),
            ArcIterator(graph.first_edge(vertex + 1), {vertex})};
}
inline Edge out_degree(Vertex vertex, const Digraph& graph) {
    return graph.first_edge(vertex + 1) - graph.first_edge(vertex);
}
inline Vertex source(Arc arc, const Digraph& /*graph*/) {
    return arc.source;
}
inline Vertex target(Arc arc, const Digraph& graph) {
    return graph.target(arc.edge);
}

}  // namespace rulewright

template <>
struct boost::graph_traits<rulewright::Digraph> {
    struct Traversal : incidence_graph_tag, vertex_list_graph_tag {};

    using vertex_descriptor = rulewright::Vertex;
    using edge_descriptor = rulewright::Arc;
    using vertex_iterator = rulewright::VertexIterator;
    using out_edge_iterator = rulewright::ArcIterator;
    using directed_category = directed_tag;
    using edge_parallel_category = allow_parallel_edge_tag;
    using traversal_category = Traversal;
    using vertices_size_type = rulewright::Vertex;
    using degree_size_type = rulewright::Edge;

    static vertex_descriptor null_vertex() { return std::numeric_limits<vertex_descriptor>::max(); }
};

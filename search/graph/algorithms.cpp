#include "search/graph/algorithms.hpp"

#include <boost/graph/breadth_first_search.hpp>
#include <boost/graph/dijkstra_shortest_paths_no_color_map.hpp>
#include <boost/graph/strong_components.hpp>
#include <boost/graph/two_bit_color_map.hpp>
#include <boost/property_map/function_property_map.hpp>

#include "search/graph/boost_graph.hpp"

namespace rulewright {
namespace {

using VertexIndex = boost::typed_identity_property_map<Vertex>;

template <class Value>
auto by_vertex(std::vector<Value>& values) {
    return boost::make_iterator_property_map(values.begin(), VertexIndex());
}

}  // namespace

std::vector<bool> can_reach(const Digraph& graph, std::span<const Vertex> goals) {
    std::vector<bool> reaches(graph.vertex_count());
    if (goals.empty()) return reaches;
    const boost::two_bit_color_map<VertexIndex> colours(graph.vertex_count());
    boost::queue<Vertex> queue;
    boost::breadth_first_visit(graph.reversed(), goals.begin(), goals.end(), queue,
                               boost::default_bfs_visitor(), colours);
    for (Vertex vertex = 0; vertex < graph.vertex_count(); ++vertex) {
        reaches[vertex] = get(colours, vertex) != boost::two_bit_white;
    }
    return reaches;
}

std::vector<Vertex> components_of(const Digraph& graph) {
    std::vector<Vertex> components(graph.vertex_count());
    boost::strong_components(graph, by_vertex(components), boost::vertex_index_map(VertexIndex()));
    return components;
}

Path cheapest_path(const Digraph& graph, std::span<const Vertex> goals,
                   const std::function<std::uint64_t(Vertex)>& cost) {
    std::vector<std::uint64_t> totals(graph.vertex_count());
    std::vector<Arc> arrivals(graph.vertex_count());
    const auto arc_cost = [&](Arc arc) { return cost(graph.target(arc.edge)); };
    const auto recorder =
        boost::record_edge_predecessors(by_vertex(arrivals), boost::on_edge_relaxed());
    boost::dijkstra_shortest_paths_no_color_map(
        graph, Vertex{0},
        boost::weight_map(boost::make_function_property_map<Arc>(arc_cost))
            .distance_map(by_vertex(totals))
            .vertex_index_map(VertexIndex())
            .visitor(boost::make_dijkstra_visitor(recorder)));
    Path path;
    Vertex vertex = *std::ranges::min_element(goals, {}, [&](Vertex goal) { return totals[goal]; });
    for (; vertex != 0; vertex = arrivals[vertex].source) path.push_back(arrivals[vertex].edge);
    std::ranges::reverse(path);
    return path;
}

}  // namespace rulewright

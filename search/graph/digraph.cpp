#include "search/graph/digraph.hpp"

namespace rulewright {

Vertex Digraph::source(Edge edge) const {
    const auto firsts = firsts_.items();
    return static_cast<Vertex>(std::ranges::upper_bound(firsts, edge) - firsts.begin() - 1);
}

Digraph Digraph::reversed() const {
    Digraph reverse;
    reverse.vertex_count_ = vertex_count_;
    reverse.firsts_ = FlatColumn<Edge>(std::size_t{vertex_count_} + 1);
    reverse.targets_ = FlatColumn<Vertex>(edge_count());
    // Each row's end is counted first; filling it backwards then leaves its beginning.
    for (const Vertex target : targets_.items()) ++reverse.firsts_[target];
    for (Vertex vertex = 0; vertex < vertex_count_; ++vertex) {
        reverse.firsts_[vertex + 1] += reverse.firsts_[vertex];
    }
    for (Vertex vertex = 0; vertex < written(); ++vertex) {
        for_each_edge(vertex, [&](Edge /*edge*/, Vertex target) {
            reverse.targets_[--reverse.firsts_[target]] = vertex;
        });
    }
    return reverse;
}

}  // namespace rulewright

#pragma once

#include <functional>
#include <optional>
#include <vector>

#include "search/graph/digraph.hpp"

namespace rulewright {

using Path = std::vector<Edge>;

/// By vertex: whether a path leads from it to one of the goals.
[[nodiscard]] std::vector<bool> can_reach(const Digraph& graph, std::span<const Vertex> goals);

/// By vertex: the number of its strongly connected component.
[[nodiscard]] std::vector<Vertex> components_of(const Digraph& graph);

/// The path of the least total cost from vertex 0 to any of the goals, which it must be able to
/// reach, given the cost of stepping onto each vertex.
[[nodiscard]] Path cheapest_path(const Digraph& graph, std::span<const Vertex> goals,
                                 const std::function<std::uint64_t(Vertex)>& cost);

}  // namespace rulewright

#include "verify/winning_plays.hpp"

#include <limits>
#include <queue>

namespace rulewright {

WinningPlays::WinningPlays(const StateGraph& states, const std::vector<bool>& live,
                           Budget& budget) {
    // Roughly the memory that this graph and its queries need.
    constexpr std::size_t bytes_a_vertex = 48;
    constexpr std::size_t bytes_an_edge = 20;
    // By state: one more than its number here, or 0.
    FlatColumn<Vertex> numbers(states.size());
    const auto number_of = [&](Vertex state) {
        if (numbers[state] == 0) {
            numbers[state] = graph.add_vertex() + 1;
            vertices.push_back(state);
        }
        return numbers[state] - 1;
    };
    const std::size_t held = states.bytes() + numbers.bytes();
    for (Vertex vertex = number_of(0); vertex < vertices.size(); ++vertex) {
        budget.spend(1);
        budget.check_memory(held + vertices.size() * bytes_a_vertex + edges.size() * bytes_an_edge);
        if (states.outcome(vertices[vertex]) == Outcome::Won) {
            wins.push_back(vertex);
        } else {
            states.edges().for_each_edge(vertices[vertex], [&](Edge edge, Vertex target) {
                if (!live[target]) return;
                graph.add_edge(number_of(target));
                edges.push_back(edge);
            });
        }
        graph.finish_vertex();
    }
}

std::uint64_t WinningPlays::count_shortest() const {
    const auto add = [](std::uint64_t& sum, std::uint64_t more) {
        sum += std::min(more, std::numeric_limits<std::uint64_t>::max() - sum);
    };
    std::vector<std::uint64_t> ways(graph.vertex_count());
    std::vector<std::uint32_t> depths(graph.vertex_count());
    ways[0] = 1;
    for (Vertex vertex = 0; vertex < wins.front(); ++vertex) {
        graph.for_each_edge(vertex, [&](Edge /*edge*/, Vertex target) {
            if (ways[target] == 0) depths[target] = depths[vertex] + 1;
            if (depths[target] == depths[vertex] + 1) add(ways[target], ways[vertex]);
        });
    }
    std::uint64_t total = 0;
    for (const Vertex win : wins) {
        if (depths[win] == depths[wins.front()]) add(total, ways[win]);
    }
    return total;
}

std::uint64_t WinningPlays::avoidable(std::span<const std::uint64_t> marks, std::uint64_t wanted,
                                      Budget& budget) const {
    // By vertex: the marks that some path to it does not meet.
    std::vector<std::uint64_t> unmet(graph.vertex_count());
    std::vector<bool> queued(graph.vertex_count());
    std::queue<Vertex> queue;
    unmet[0] = wanted;
    for (queue.push(0); !queue.empty(); queue.pop()) {
        const Vertex vertex = queue.front();
        queued[vertex] = false;
        budget.spend(1);
        graph.for_each_edge(vertex, [&](Edge edge, Vertex target) {
            const std::uint64_t more = unmet[vertex] & ~marks[edge] & ~unmet[target];
            unmet[target] |= more;
            if (more == 0 || queued[target]) return;
            queued[target] = true;
            queue.push(target);
        });
    }
    std::uint64_t result = 0;
    for (const Vertex win : wins) result |= unmet[win];
    return result;
}

std::pair<Path, std::size_t> WinningPlays::avoiding(const std::vector<bool>& avoided) const {
    const std::uint64_t longer_than_any_path = graph.vertex_count();
    Path path = cheapest_path(
        graph, wins, [&](Vertex vertex) { return avoided[vertex] ? longer_than_any_path + 1 : 1; });
    std::size_t steps = 0;
    for (Edge& edge : path) {
        if (avoided[graph.target(edge)]) ++steps;
        edge = edges[edge];
    }
    return {path, steps};
}

}  // namespace rulewright

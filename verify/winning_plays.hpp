#pragma once

#include "search/graph/state_graph.hpp"

namespace rulewright {

/// The part of a state graph that solutions pass through, up to their first win. Mostly it is a
/// small part, so questions about solutions are asked here. It is numbered breadth first.
struct WinningPlays {
    Digraph graph;
    /// What each vertex and edge is in the state graph.
    std::vector<Vertex> vertices;
    std::vector<Edge> edges;
    std::vector<Vertex> wins;

    /// `live` is whether each state can reach a win, which the start must.
    WinningPlays(const StateGraph& states, const std::vector<bool>& live, Budget& budget);

    /// Different sequences of moves. The count stops at the largest that it can hold.
    [[nodiscard]] std::uint64_t count_shortest() const;

    /// Given some of 64 marks on each edge, those of `wanted` that some solution does not meet.
    /// Each mark may have its own solution.
    [[nodiscard]] std::uint64_t avoidable(std::span<const std::uint64_t> marks,
                                          std::uint64_t wanted, Budget& budget) const;

    /// The shortest of the solutions that step on the fewest of these vertices, and how many times
    /// it does. The path is in the state graph.
    [[nodiscard]] std::pair<Path, std::size_t> shunning(const std::vector<bool>& shunned) const;
};

inline constexpr std::size_t marks_at_once = 64;

/// One mark for each of the items.
[[nodiscard]] constexpr std::uint64_t first_marks(std::size_t count) {
    return count >= marks_at_once ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

}  // namespace rulewright

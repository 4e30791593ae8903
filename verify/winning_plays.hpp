#pragma once

#include "search/graph/state_graph.hpp"

namespace rulewright {

/// The part of a state graph that solutions pass through, up to their first win. It is usually
/// small, so questions about solutions are asked here rather than of the whole graph. Its vertices
/// are numbered breadth first.
struct WinningPlays {
    Digraph graph;
    /// What each vertex and edge is in the state graph.
    std::vector<Vertex> vertices;
    std::vector<Edge> edges;
    std::vector<Vertex> wins;

    /// `live` is whether each state can reach a win, which the start must.
    WinningPlays(const StateGraph& states, const std::vector<bool>& live, Budget& budget);

    /// Counts the different sequences of moves that win in the fewest. The count stops at the
    /// type's largest value.
    [[nodiscard]] std::uint64_t count_shortest() const;

    /// Each edge has a set of up to 64 marks, as bits. Returns the marks of `wanted` that some
    /// solution never passes. Different marks may need different solutions.
    [[nodiscard]] std::uint64_t avoidable(std::span<const std::uint64_t> marks,
                                          std::uint64_t wanted, Budget& budget) const;

    /// The shortest of the solutions that visit these vertices least often, and how often it visits
    /// them. The path is in the state graph.
    [[nodiscard]] std::pair<Path, std::size_t> avoiding(const std::vector<bool>& avoided) const;
};

inline constexpr std::size_t marks_at_once = 64;

/// A word with its lowest `count` bits set.
[[nodiscard]] constexpr std::uint64_t first_marks(std::size_t count) {
    return count >= marks_at_once ? ~std::uint64_t{0} : (std::uint64_t{1} << count) - 1;
}

}  // namespace rulewright

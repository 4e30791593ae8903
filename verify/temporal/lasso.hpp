#pragma once

#include "search/graph/state_graph.hpp"

namespace rulewright::temporal {

/// A path from the start, and a cycle from where it ends.
struct Lasso {
    Path stem;
    Path loop;
    /// Proved: none in the graph has fewer edges.
    bool shortest = false;
};

/// Finds an accepting lasso in a product's graph: one in which no until is postponed on every edge
/// of the loop. Finding the shortest can take quadratic time, so after a fixed amount of work it
/// returns the best so far.
[[nodiscard]] std::optional<Lasso> find_lasso(const StateGraph& product, Budget& budget);

}  // namespace rulewright::temporal

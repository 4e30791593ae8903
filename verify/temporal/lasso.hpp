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

/// In a product's graph, a lasso whose loop puts off no until on all of its edges. Finding the
/// shortest can take quadratic time, so after a fair effort it settles for the best so far.
[[nodiscard]] std::optional<Lasso> find_lasso(const StateGraph& product, Budget& budget);

}  // namespace rulewright::temporal

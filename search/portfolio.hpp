#pragma once

#include "search/search.hpp"

namespace rulewright {

/// `Algorithm::Auto`: breadth-first search for the proofs, beside the explorer for any solution.
[[nodiscard]] SearchResult run_portfolio(World& world, const SearchOptions& options,
                                         Budget& budget);

/// Spends a little on shortening a solution that was found some other way, and on proving it
/// shortest.
void polish(World& world, SearchResult& result, Budget& budget);

}  // namespace rulewright

#pragma once

#include "search/search.hpp"

/// The portfolio, which is `Algorithm::Auto`: two searches that are good at different things.
///
/// Breadth-first search proves that a solution is shortest, or that there is none within so many
/// moves, but it reaches only so deep. The guided search (`explore/guided_search.hpp`) goes much
/// deeper, and takes detours.
///
/// 1. Breadth-first search starts alone, which settles small levels.
/// 2. The two go on side by side, or in turns on one thread. Each has its own store of states,
///    since sharing one would spoil the order that the proofs rest on.
/// 3. If the guided search finds a solution, that is shortened (`shorten/`), and breadth-first
/// search
///    has a while longer to beat it or to prove that nothing does.
///
/// Shares are counted in expansions and not in time, so on one thread a search repeats exactly.
namespace rulewright {

[[nodiscard]] SearchResult run_portfolio(World& world, const SearchOptions& options,
                                         Budget& budget);

/// Spends a little on shortening a solution of the push search, and on proving it shortest.
void polish(World& world, SearchResult& result, Budget& budget);

}  // namespace rulewright

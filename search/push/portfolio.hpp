#pragma once

#include "search/push/floor.hpp"
#include "search/search.hpp"

namespace rulewright::push {

/// Runs searches in turn, forwards and backwards, until one finishes or two meet. The floor must
/// not start won. Throws `LimitReached`, with the counts in `result` up to date.
void run_portfolio(const Floor& floor, const SearchOptions& options, Budget& budget,
                   SearchResult& result);

}  // namespace rulewright::push

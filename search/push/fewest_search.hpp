#pragma once

#include <memory>

#include "search/push/problem.hpp"
#include "search/push/tree.hpp"

namespace rulewright::push {

/// A* over single shifts, under the matching bound. It reaches each arrangement that it expands
/// in the fewest shifts.
[[nodiscard]] std::unique_ptr<Searcher> make_fewest_search(const Problem& problem, Budget& budget);

}  // namespace rulewright::push

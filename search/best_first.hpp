#pragma once

#include "search/method.hpp"

namespace rulewright {

/// Lim and Harrell's greedy search: always the states of least `PaperCost`.
[[nodiscard]] std::unique_ptr<Method> make_best_first(World& world);

/// By moves so far plus `weight` times the estimate. Rules can do anything, so the estimate is
/// no lower bound and the solution is not proved shortest.
[[nodiscard]] std::unique_ptr<Method> make_a_star(World& world, double weight);

}  // namespace rulewright

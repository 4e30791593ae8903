#pragma once

#include <algorithm>

#include "interpreter/budget.hpp"

namespace rulewright {

/// The budget's limits, with this share of the time that it has left.
[[nodiscard]] inline Limits share_of(const Budget& budget, double share) {
    Limits limits = budget.limits();
    if (limits.time) limits.time = std::max(*limits.time - budget.elapsed(), Seconds(0)) * share;
    return limits;
}

/// Whether it was the clock or an interrupt that stopped some work. Unlike the other limits, these
/// fall at a different point in each run.
[[nodiscard]] inline bool is_clock(std::optional<Limit> limit) {
    return limit == Limit::Time || limit == Limit::Interrupt;
}

}  // namespace rulewright

#pragma once

#include "api/review.hpp"

namespace rulewright::cli {

/// The leading findings, a table of the levels, the mechanics and the suggested order. With
/// `details`, every finding, and then all that there is to say of each level.
void print_review(const api::ReviewResult& result, bool details);

}  // namespace rulewright::cli

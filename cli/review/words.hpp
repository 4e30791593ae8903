#pragma once

#include "review/review.hpp"

namespace rulewright::cli {

/// The leading findings, a table of the levels, the mechanics and the suggested order. With
/// `details`, every finding, and then all that there is to say of each level.
void print_review(const GameReview& review, bool details);

}  // namespace rulewright::cli

#pragma once

#include "render/report.hpp"
#include "review/review.hpp"

namespace rulewright {

/// A review as a page, for `report_html`.
[[nodiscard]] Report review_report(const GameReview& review);

}  // namespace rulewright

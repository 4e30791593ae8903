#pragma once

#include <nlohmann/json_fwd.hpp>

#include "review/review.hpp"

/// The lines of `review --json`. Levels and mechanics are counted from 1.
namespace rulewright {

/// The first line: mechanics, decoration, the suggested order and the findings.
[[nodiscard]] nlohmann::ordered_json review_json(const GameReview& review);

[[nodiscard]] nlohmann::ordered_json level_review_json(const LevelReview& level,
                                                       const GameInfo& game);

}  // namespace rulewright

#pragma once

#include <optional>

#include "api/game.hpp"
#include "api/result.hpp"
#include "review/findings.hpp"
#include "review/review.hpp"
#include "review/wording.hpp"

namespace rulewright::api {

struct ReviewOptions {
    LevelList levels;
    /// The author's own solutions, written as the JSON lines of `solve`.
    std::optional<Source> solutions;
    /// The time is for the whole game, and by default 30 seconds.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    bool report = false;
    /// Told the level whose turn begins, by any thread.
    std::function<void(LevelId)> on_progress;
};

struct ReviewResult : CallResult {
    GameReview review;
    /// The weightiest first.
    std::vector<ReviewFinding> findings;
    /// What the limits left open, as a sentence. Empty if nothing was.
    std::string undecided;
};

/// Finds shortcuts, idle pieces and duplicates, and what each level teaches.
[[nodiscard]] ReviewResult review(const OpenedGame& game, const ReviewOptions& options = {});

using rulewright::level_findings;
using rulewright::level_numbers;
using rulewright::levels_text;

/// A line for the game, and then one for each level.
[[nodiscard]] std::vector<Json> json_lines(const ReviewResult& result);

}  // namespace rulewright::api

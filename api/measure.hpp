#pragma once

#include "api/game.hpp"
#include "api/result.hpp"
#include "review/measure.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {

struct MeasureOptions {
    LevelList levels;
    /// The time is for each level, and by default 10 seconds.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    OnJob on_progress;
    std::function<void(const Measurement&)> on_level;
    OnFault on_fault;
};

struct MeasureResult : CallResult {
    std::vector<Measurement> levels;
};

/// Tells how hard each level is and, where the rules are plain pushing, counts its pushes.
[[nodiscard]] MeasureResult measure(const OpenedGame& game, const MeasureOptions& options = {});

using rulewright::hardness_text;
using sokoban::figures_of;

[[nodiscard]] Json json_of(const Measurement& level);
[[nodiscard]] std::vector<Json> json_lines(const MeasureResult& result);

}  // namespace rulewright::api

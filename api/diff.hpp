#pragma once

#include "api/game.hpp"
#include "api/result.hpp"
#include "review/diff.hpp"

namespace rulewright::api {

struct DiffOptions {
    /// Of the new version.
    LevelList levels;
    /// The time is for both versions of a level together, and by default 10 seconds.
    Limits limits;
    /// 0 stands for all cores.
    unsigned threads = 0;
    std::string seed = "0";
    OnJob on_progress;
    std::function<void(const LevelDiff&)> on_level;
    OnFault on_fault;
};

struct DiffResult : CallResult {
    std::vector<LevelDiff> levels;
    /// The levels that were to be compared, with those that a fault or an interrupt left out.
    std::size_t matched = 0;
};

/// Tells which levels a new version of a game broke or changed. A broken one is a `ProvedNo`.
[[nodiscard]] DiffResult diff(const OpenedGame& before, const OpenedGame& after,
                              const DiffOptions& options = {});

using rulewright::diff_text;
/// "1 broken, 4 same".
[[nodiscard]] std::string summary_of(const DiffResult& result);

[[nodiscard]] Json json_of(const LevelDiff& level);
[[nodiscard]] std::vector<Json> json_lines(const DiffResult& result);

}  // namespace rulewright::api

#pragma once

#include <nlohmann/json_fwd.hpp>

#include "review/level_matching.hpp"
#include "search/solve.hpp"

/// What a new version of a game has done to its levels.
///
///     for (const LevelMatch& match : match_levels(before, after)) {
///         if (diff_level(before, after, match).change == LevelChange::Broken) complain(match);
///     }
namespace rulewright {

enum class LevelChange : std::uint8_t {
    Broken,  ///< it could be won, and now cannot
    Fixed,
    Shorter,
    Longer,
    Same,  ///< the same length as before, or still unsolvable
    Added,
    Removed,
    Unknown,
};

/// As it appears in JSON.
[[nodiscard]] std::string_view change_name(LevelChange change);

struct DiffOptions {
    /// The time is for both versions of a level together, and the other limits for each search.
    Limits limits;
    std::string seed = "0";
};

struct LevelDiff {
    LevelMatch match;
    LevelChange change = LevelChange::Unknown;
    /// If false, `change` only compares the best solutions that were found.
    bool proved = false;
    /// Empty for a side that has no such level, and for both if neither rules nor level changed.
    std::optional<Solution> before;
    std::optional<Solution> after;
    /// Whether the old version's solution wins the new one, if there was a solution.
    std::optional<bool> old_solution_wins;
};

[[nodiscard]] LevelDiff diff_level(const Game& before, const Game& after, const LevelMatch& match,
                                   const DiffOptions& options = {});

/// A line of `diff --json`.
[[nodiscard]] nlohmann::ordered_json diff_json(const LevelDiff& diff);
/// "level 3 (was 2): shorter, from 20 moves to 12: RRUL...".
[[nodiscard]] std::string diff_text(const LevelDiff& diff);

}  // namespace rulewright

#pragma once

#include <nlohmann/json_fwd.hpp>

#include "generate/sokoban/measures.hpp"
#include "review/hardness.hpp"
#include "search/solve.hpp"

/// Solves a game's level and tells how hard it is.
namespace rulewright {

struct MeasureOptions {
    /// The time is for the whole call, and the other limits for each search in it.
    Limits limits;
    std::string seed = "0";
    /// Also take Sokoban's own measures, where the level's rules are plain pushing.
    bool count_pushes = false;
};

struct Measurement {
    Solution solution;
    /// Empty unless the level was solved.
    std::optional<Hardness> hardness;
    std::optional<sokoban::MeasuredLevel> sokoban;
};

[[nodiscard]] Measurement measure_level(const Game& game, LevelId level,
                                        const MeasureOptions& options = {});

/// As `solve`, but trying harder for a shortest solution, and leaving a little of the budget's
/// time. `ran_out_of_time` is told whether the clock stopped any of its searches.
[[nodiscard]] Solution solve_for_measuring(const Game& game, LevelId level, const std::string& seed,
                                           const Budget& budget, bool* ran_out_of_time = nullptr);

/// For a level that has been solved with this seed. Limits can only make it an estimate.
[[nodiscard]] Hardness hardness_of(const Game& game, const Solution& solution,
                                   const std::string& seed, const Limits& limits);

/// `7.4`, `~7.4` for an estimate, or `-`.
[[nodiscard]] std::string hardness_text(const std::optional<Hardness>& hardness);

/// A line of `measure --json`.
[[nodiscard]] nlohmann::ordered_json measurement_json(const Measurement& measured);
/// The parts of such a line: the keys for hardness, and those that only Sokoban has.
void add_hardness(nlohmann::ordered_json& line, const std::optional<Hardness>& hardness);
[[nodiscard]] nlohmann::ordered_json measures_json(LevelId id, const sokoban::MeasuredLevel& level);

}  // namespace rulewright

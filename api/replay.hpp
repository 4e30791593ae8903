#pragma once

#include <optional>

#include "api/game.hpp"
#include "api/result.hpp"

namespace rulewright::api {

struct ReplayedLevel {
    LevelId level{};
    Moves moves;
    bool won = false;
    /// Names the move that the game does not offer its player, if the replay ended at one.
    std::optional<std::string> refusal;
};

struct ReplayOptions {
    /// Solutions of other levels are passed over.
    LevelList levels;
    /// For each solution.
    Limits limits;
    /// For the solutions that name no seed of their own.
    std::string seed = "0";
    std::function<void(const ReplayedLevel&)> on_level;
    OnFault on_fault;
};

struct ReplayResult : CallResult {
    std::vector<ReplayedLevel> levels;
};

/// Checks solutions, written as the JSON lines of `solve`, on the plain engine. Throws
/// `LimitReached`.
[[nodiscard]] ReplayResult replay(const OpenedGame& game, const Source& solutions,
                                  const ReplayOptions& options = {});

[[nodiscard]] Json json_of(const ReplayedLevel& level);
[[nodiscard]] std::vector<Json> json_lines(const ReplayResult& result);

}  // namespace rulewright::api

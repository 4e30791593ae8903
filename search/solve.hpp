#pragma once

#include <span>
#include <string>

#include "interpreter/game.hpp"
#include "search/search.hpp"

namespace rulewright {

struct SolveOptions {
    SearchOptions search;
    WorldOptions world{.reduce = true};
    Limits limits;
};

struct Solution : SearchResult {
    LevelId level{};
    /// The level's set-up and search.
    Seconds seconds{};
    /// The answer holds for this seed only.
    std::optional<std::string> seed;
};

/// Sets a level up, searches it, and replays what it finds on the game's plain engine.
[[nodiscard]] Solution solve(const Game& game, LevelId level, const SolveOptions& options);

/// Whether the moves win the level on the game's plain engine. Throws `LimitReached`.
[[nodiscard]] bool replays(const Game& game, LevelId level, std::span<const Move> moves,
                           const std::string& seed, Budget& budget);

}  // namespace rulewright

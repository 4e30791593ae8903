#pragma once

#include "search/restricted/restrictions.hpp"
#include "search/solve.hpp"

namespace rulewright {

/// What a player is asked for beyond a win. An empty one asks for nothing more.
struct Challenge {
    Restrictions restrictions;
    /// As `BestPlayOptions::most`.
    std::optional<std::string> most;
};

struct ChallengeSolution : Solution {
    /// How much the solution gains of what `Challenge::most` asked for, such as 12 of `coin`.
    struct Haul {
        std::string what;
        std::int64_t value = 0;
        /// Proved: no winning play within the restrictions gains more.
        bool best = false;
    };
    std::optional<Haul> haul;
    /// Where a platformer level stops the player.
    std::optional<std::string> obstacle;
};

/// Solves a level under a challenge, using `find_obstacle`, `solve` or `best_play` as it requires.
/// Throws `InputError`.
[[nodiscard]] ChallengeSolution solve_challenge(const std::shared_ptr<const Game>& game,
                                                LevelId level, const Challenge& challenge,
                                                const SolveOptions& options);

}  // namespace rulewright

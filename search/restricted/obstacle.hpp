#pragma once

#include "interpreter/platformer/obstacle.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright {

/// Finds where a platformer level stops a player who lacks the moves that the restrictions leave
/// out. Pass the game itself, not a restricted one.
[[nodiscard]] std::optional<Obstacle> find_obstacle(const Game& game, LevelId level,
                                                    const Restrictions& restrictions,
                                                    Budget& budget);

}  // namespace rulewright

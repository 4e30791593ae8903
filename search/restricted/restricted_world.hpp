#pragma once

#include "interpreter/game.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright {

/// Where the player's limit on moves goes. A search that does so itself is spared a state for each
/// count.
enum class MoveLimitIn { States, WorldInfo };

/// The level for a restricted player, whose opening counts against the limits.
/// Throws `InputError` and `LimitReached`.
[[nodiscard]] std::unique_ptr<World> restricted_world(const Game& game, LevelId level,
                                                      Restrictions restrictions,
                                                      const WorldOptions& options, Budget& budget,
                                                      MoveLimitIn keeper = MoveLimitIn::States);

}  // namespace rulewright

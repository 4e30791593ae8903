#pragma once

#include "interpreter/game.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright {

/// Where the limit on moves is enforced. `States` stores the count in each state. `WorldInfo`
/// leaves it to the search, which then does not store a position once for every count.
enum class MoveLimitIn { States, WorldInfo };

/// The level's World for a restricted player. The moves of `WorldOptions::opening` count against
/// the limits. Throws `InputError` and `LimitReached`.
[[nodiscard]] std::unique_ptr<World> restricted_world(const Game& game, LevelId level,
                                                      Restrictions restrictions,
                                                      const WorldOptions& options, Budget& budget,
                                                      MoveLimitIn keeper = MoveLimitIn::States);

}  // namespace rulewright

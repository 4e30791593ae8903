#pragma once

#include "interpreter/game.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright {

/// The level for a restricted player, whose opening counts against the limits. Without
/// `options.reduce`, states hold all counts and the World has no `move_limit`.
/// Throws `InputError` and `LimitReached`.
[[nodiscard]] std::unique_ptr<World> restricted_world(const Game& game, LevelId level,
                                                      Restrictions restrictions,
                                                      const WorldOptions& options, Budget& budget);

}  // namespace rulewright

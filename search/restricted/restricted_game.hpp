#pragma once

#include "interpreter/game.hpp"
#include "search/restricted/restrictions.hpp"

namespace rulewright {

/// The same game for a restricted player: its Worlds lack the moves that break the restrictions,
/// and its Plays refuse them. With no restrictions it is `game` itself.
[[nodiscard]] std::shared_ptr<const Game> restrict_player(std::shared_ptr<const Game> game,
                                                          Restrictions restrictions);

}  // namespace rulewright

#pragma once

#include <string>

#include "interpreter/game.hpp"

namespace rulewright {

/// A level's rules as a model for Spin, with the states that `verify` finds. Throws `InputError`
/// unless the game is PuzzleScript or Sokoban without chance or `rigid`, and `LimitReached`.
[[nodiscard]] std::string promela_model(const std::shared_ptr<const Game>& game, LevelId level,
                                        Budget& budget);

}  // namespace rulewright

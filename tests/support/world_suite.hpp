#pragma once

#include "interpreter/game.hpp"

namespace rulewright::testing {

/// Holds a level to the contracts of World, Play and, if it is one, GridGame. Every kind of game
/// runs this.
void check_world_contract(const Game& game, LevelId level, Engine engine = Engine::Fastest);

}  // namespace rulewright::testing

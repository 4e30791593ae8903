#pragma once

#include <optional>

#include "generate/maze/automata.hpp"
#include "generate/maze/games.hpp"

namespace rulewright::maze {

/// Makes a level from the walls, and adds an outer wall. The avatar goes on one of the two floor
/// cells that are furthest apart by Manhattan distance. The other gets the exit or, in a race, the
/// rival, with the exit midway. Empty if there is too little floor.
[[nodiscard]] std::optional<Layout> place_sprites(const WallGrid& grid, Kind kind, Random& random);

}  // namespace rulewright::maze

#pragma once

#include <optional>

#include "generate/maze/automata.hpp"
#include "generate/maze/games.hpp"

namespace rulewright::maze {

/// The plan inside an outer wall. The avatar goes on one of the two floor cells furthest apart by
/// Manhattan distance. The other takes the exit or, in a race, the rival, with the exit midway.
/// Empty if there is too little floor.
[[nodiscard]] std::optional<Layout> place_sprites(const Plan& plan, Kind kind, Random& random);

}  // namespace rulewright::maze

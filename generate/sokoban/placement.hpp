#pragma once

#include "interpreter/random.hpp"
#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

/// Hatoum's least distance from a box to the goals.
inline constexpr int usual_spacing = 3;

/// The pull strategy: picks a goal, finds where a box could be pulled to from it, and puts one
/// there under four constraints. The box is `spacing` or more from its goal; it is not in plain
/// sight of it; it is as far from every earlier goal, and among the farthest; and an earlier box
/// could have stood there too. A spacing of 1, for the smallest rooms, drops the second and lets
/// pulls end in corners. Empty if the room runs out of places. Throws `LimitReached`.
[[nodiscard]] std::optional<Puzzle> place_boxes(Puzzle room, int boxes, int spacing, Random& random,
                                                Budget& budget);

/// A cell in each region that has a push to make, those with the most pushes first. Only a search
/// can tell which of them the level can be won from.
[[nodiscard]] std::vector<Cell> keeper_places(const Puzzle& puzzle, Random& random);

}  // namespace rulewright::sokoban

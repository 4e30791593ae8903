#pragma once

#include "interpreter/random.hpp"
#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

/// Hatoum's least distance from a box to the goals.
inline constexpr int usual_spacing = 3;

/// Hatoum's pull strategy. It picks a goal, finds the cells that a box could be pulled to from it,
/// and puts a box on one of them under four constraints. The box is at least `spacing` from its
/// goal. It is not in plain sight of the goal. It is at least as far from every earlier goal, and
/// among the farthest cells. And an earlier box could have stood there too. A spacing of 1, for the
/// smallest rooms, drops the second constraint and lets pulls end in corners. Empty if the room
/// runs out of places. Throws `LimitReached`.
[[nodiscard]] std::optional<Puzzle> place_boxes(Puzzle room, int boxes, int spacing, Random& random,
                                                Budget& budget);

/// Where the player could start: a cell in each region that has a push to make, those with the most
/// pushes first. Only a search can tell from which of them the level can be won.
[[nodiscard]] std::vector<Cell> keeper_places(const Puzzle& puzzle, Random& random);

}  // namespace rulewright::sokoban

#pragma once

#include "interpreter/random.hpp"
#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

/// Draws a room without boxes or goals, by overlapping random templates inside an outer wall. Empty
/// if the templates cut the floor apart.
[[nodiscard]] std::optional<Puzzle> draw_room(Size inside, Random& random);

/// The parts of the floor that walls and boxes keep apart.
[[nodiscard]] std::vector<std::vector<Cell>> regions_of(const Puzzle& puzzle);

}  // namespace rulewright::sokoban

#pragma once

#include <vector>

#include "interpreter/budget.hpp"
#include "interpreter/grid.hpp"
#include "interpreter/random.hpp"

/// The walls of a maze, which two cellular automata make as in Tekik's thesis.
namespace rulewright::maze {

struct WallGrid {
    Size size;
    /// By `Cell`.
    std::vector<bool> walls;

    /// Both automata take everything outside for floor.
    [[nodiscard]] bool is_wall(Point point) const {
        return size.contains(point) && walls[index(size.cell(point))];
    }

    friend bool operator==(const WallGrid&, const WallGrid&) = default;
};

/// Each row follows from the one above by the elementary rule 150.
[[nodiscard]] WallGrid grow_rule_150(const std::vector<bool>& first_row, int height);

/// One generation of the Life-like rule B3/S12345: floor with 3 walls around it becomes wall, and a
/// wall with 1 to 5 stays.
[[nodiscard]] WallGrid next_generation(const WallGrid& grid);

/// Runs generations until almost nothing changes: at most 4 cells in a 24 by 24 grid, or the same
/// share of another size.
[[nodiscard]] WallGrid settle(WallGrid grid, Budget& budget);

/// B3/S12345 leaves many closed rooms. This opens one door between every two that share a wall,
/// and fills in whatever is still cut off from the largest part.
[[nodiscard]] WallGrid join_rooms(WallGrid grid, Random& random);

/// All of the above, from a random first row. Throws `LimitReached`.
[[nodiscard]] WallGrid random_walls(Size size, Random& random, Budget& budget);

}  // namespace rulewright::maze

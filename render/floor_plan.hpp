#pragma once

#include <optional>
#include <string>
#include <vector>

#include "interpreter/game.hpp"

namespace rulewright {

/// A dungeon's rooms laid out on a grid, further to the right the more doors from the start.
struct FloorPlan {
    struct Room {
        std::string name;
        Point at;
    };
    struct Door {
        Cell from{};
        Cell to{};
        bool two_way = false;
        /// What it takes to pass, if anything.
        std::string key;
    };

    Size size;
    std::vector<Room> rooms;  ///< by `Cell`
    std::vector<Door> doors;

    /// How many columns the door curves outwards at its middle. A door within one column must curve
    /// to miss the rooms between its ends.
    [[nodiscard]] double bow(const Door& door) const;
};

/// Empty if the game is no dungeon.
[[nodiscard]] std::optional<FloorPlan> floor_plan(const Game& game);

}  // namespace rulewright

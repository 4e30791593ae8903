#pragma once

#include <optional>
#include <vector>

#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::sokoban {

/// What an object is to a game of plain pushing.
enum class Role : std::uint8_t {
    Absent,  ///< neither in the level nor made by any rule that can fire
    Decoration,
    Wall,
    Player,
    Box,
    Goal,
};

struct Roles {
    std::vector<Role> of;  ///< by `ObjectId`
    /// The win condition is "all boxes on goals" rather than "all goals under boxes".
    bool every_box = false;
};

/// Empty unless the rules are plain pushing in any level that starts with just the objects marked
/// in `present`, and with one player.
[[nodiscard]] std::optional<Roles> find_roles(const puzzlescript::Program& program,
                                              std::vector<bool> present);

}  // namespace rulewright::sokoban

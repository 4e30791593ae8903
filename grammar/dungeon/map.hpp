#pragma once

#include <string>
#include <vector>

#include "grammar/diagnostic.hpp"

namespace rulewright::dungeon {

enum class Role { Initial, Intermediate, Goal };

struct Room {
    std::string name;
    Role role = Role::Intermediate;
    /// The key that lies here, or empty.
    std::string key;
    Position at;
};

struct Door {
    /// Positions in `Map::rooms`.
    std::size_t source = 0;
    std::size_t destination = 0;
    bool two_way = true;
    /// The key that unlocks it, from its source only, or empty.
    std::string key;
    Position at;
};

/// Rooms, doors and keys, as in Gomes, Ribeiro-Gomes and Barros. Exactly one room is initial.
struct Map {
    std::vector<Room> rooms;
    std::vector<Door> doors;
};

/// In the paper's XML form.
[[nodiscard]] std::string print_map(const Map& map);

/// The map without the rooms that are not `kept`, and without their doors.
[[nodiscard]] Map keep_rooms(const Map& map, const std::vector<bool>& kept);

}  // namespace rulewright::dungeon

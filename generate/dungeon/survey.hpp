#pragma once

#include <string_view>
#include <vector>

#include "grammar/dungeon/map.hpp"
#include "interpreter/budget.hpp"
#include "interpreter/move.hpp"

namespace rulewright::dungeon {

/// The paper's four classes.
enum class MapClass { Viable, ViableWithUnreachableRooms, Nonviable, Inviable };

/// By `MapClass`, as `verify` words them.
inline constexpr std::string_view class_names[] = {"viable", "viable-with-unreachable-rooms",
                                                   "nonviable", "inviable"};

/// What all plays of a map come to.
struct Survey {
    MapClass map_class = MapClass::Inviable;
    std::size_t states = 0;
    std::size_t states_reaching_goal = 0;
    /// By room: whether any play enters it.
    std::vector<bool> entered;
    /// A shortest one, if there is any.
    Moves solution;
};

/// Throws `LimitReached`.
[[nodiscard]] Survey survey(const Map& map, Budget& budget);

/// The map without the rooms that no play enters. Goals stay, since a map needs one.
/// Throws `LimitReached`.
[[nodiscard]] Map prune(const Map& map, Budget& budget);

}  // namespace rulewright::dungeon

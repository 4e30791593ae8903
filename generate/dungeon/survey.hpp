#pragma once

#include <vector>

#include "grammar/dungeon/map.hpp"
#include "interpreter/budget.hpp"
#include "interpreter/move.hpp"
#include "search/graph/viability.hpp"

namespace rulewright::dungeon {

/// What a complete search of a map shows.
struct Survey {
    Viability viability = Viability::Inviable;
    std::size_t states = 0;
    std::size_t states_reaching_goal = 0;
    /// By room: whether any play enters it.
    std::vector<bool> entered;
    /// A shortest solution, if there is any.
    Moves solution;
};

/// Throws `LimitReached`.
[[nodiscard]] Survey survey(const Map& map, Budget& budget);

/// The map without the rooms that no play enters. Goals stay, since a map needs one.
/// Throws `LimitReached`.
[[nodiscard]] Map prune(const Map& map, Budget& budget);

}  // namespace rulewright::dungeon

#pragma once

#include <span>

#include "interpreter/budget.hpp"
#include "search/push/floor.hpp"

/// From what a search finds to moves that can be played.
namespace rulewright::push {

struct Push {
    Spot box;
    Direction direction;
};

/// `line` begins at the start, and each arrangement follows from the one before by moving one box.
[[nodiscard]] std::vector<Push> pushes_along(const Floor& floor, std::span<const Arrangement> line);

/// Reorders the pushes, so that the player stays with a box where that saves steps. At a limit it
/// keeps what it has.
void save_walking(const Floor& floor, std::vector<Push>& pushes, Budget& budget);

/// With the shortest walks between the pushes, up to the first win.
[[nodiscard]] Moves spell_out(const Floor& floor, std::span<const Push> pushes);

}  // namespace rulewright::push

#pragma once

#include <vector>

#include "evolve/design.hpp"
#include "evolve/levels/palette.hpp"

namespace rulewright::evolve {

/// What must differ between any two levels of a course.
enum class Unlike { Solutions, BoardsToo };

/// Chooses `count` of the levels, and gives their positions in the order in which to play them.
/// Each is harder than the last and unlike all of the others. Among such courses it looks for one
/// that brings in many mechanics one at a time, in small levels, and then combines them. Empty if
/// there are too few levels for one.
[[nodiscard]] std::vector<std::size_t> choose_course(const std::vector<const DesignLevel*>& levels,
                                                     std::size_t count, const Palette& palette,
                                                     Unlike unlike);

}  // namespace rulewright::evolve

#pragma once

#include <span>

#include "interpreter/anatomy/board_reader.hpp"

namespace rulewright {

/// What all of the levels have in common, where there are enough cases to rule out an accident.
[[nodiscard]] Habits habits_of(std::span<const Layout> levels, const BoardReader& reader,
                               const std::vector<ObjectPart>& parts);

/// Whether the level has the counts, the rim and the neighbours that the habits call for. It may
/// have one more of a kind than any of the author's levels, unless the count is fixed.
[[nodiscard]] bool keeps_habits(const Layout& layout, const Habits& habits,
                                const BoardReader& reader);

}  // namespace rulewright

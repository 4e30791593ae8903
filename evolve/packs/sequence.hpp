#pragma once

#include <vector>

#include "evolve/design.hpp"
#include "evolve/levels/palette.hpp"

namespace rulewright::evolve {

/// What must differ between any two levels of a pack.
enum class MustDiffer { Solutions, BoardsToo };

/// Chooses `count` of the levels by beam search, and returns their positions in playing order. Each
/// is harder than the last, and none resembles another. It prefers a sequence that introduces many
/// mechanics one at a time, in small levels, and then combines them. Empty if there are too few
/// suitable levels.
[[nodiscard]] std::vector<std::size_t> choose_sequence(
    const std::vector<const DesignLevel*>& levels, std::size_t count, const Palette& palette,
    MustDiffer must_differ);

}  // namespace rulewright::evolve

#pragma once

#include "evolve/levels/palette.hpp"
#include "interpreter/random.hpp"

/// Changing the size of a board.
namespace rulewright::evolve {

/// Cuts out or repeats rows and columns, the emptiest first.
[[nodiscard]] Layout resize(Layout layout, Size size, const Palette& palette, Random& random);

/// Adds a row or a column, or removes one if `change` is negative.
[[nodiscard]] Layout stretch(const Layout& layout, int change, const Palette& palette,
                             Random& random);

/// Cuts off the outer rows and columns that hold nothing, leaving one layer of wall around the
/// rooms.
[[nodiscard]] Layout crop(Layout layout, const Palette& palette);

}  // namespace rulewright::evolve

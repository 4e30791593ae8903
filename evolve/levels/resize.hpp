#pragma once

#include "evolve/levels/palette.hpp"
#include "interpreter/random.hpp"

/// Changing the size of a board.
namespace rulewright::evolve {

/// Cuts out or repeats rows and columns, the emptiest first.
[[nodiscard]] Layout resize(Layout layout, Size size, const Palette& palette, Random& random);

/// A row or a column more, or fewer if `change` is below 0.
[[nodiscard]] Layout stretch(const Layout& layout, int change, const Palette& palette,
                             Random& random);

/// Cuts off the edges that hold nothing but wall or outside two cells deep.
[[nodiscard]] Layout crop(Layout layout, const Palette& palette);

}  // namespace rulewright::evolve

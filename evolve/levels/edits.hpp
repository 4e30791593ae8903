#pragma once

#include <vector>

#include "evolve/levels/palette.hpp"
#include "interpreter/random.hpp"

/// Changes to boards that need nothing of a game but its palette.
namespace rulewright::evolve {

/// All the cells but the wall along the edge, on which rules may rely.
[[nodiscard]] std::vector<std::size_t> open_cells(const Layout& layout, const Palette& palette);

/// One edit or a few: a piece moved, added or taken away, a wall built or knocked down.
[[nodiscard]] Layout mutate(Layout layout, const Palette& palette, Random& random);

/// A rectangle of `donor` laid over `layout`, if they are of one size.
[[nodiscard]] Layout cross(Layout layout, const Layout& donor, Random& random);

/// Less of the board: a row or column cut out, a cell walled in or a piece taken away.
[[nodiscard]] Layout cut_down(Layout layout, const Palette& palette, Random& random);

/// Cuts out or repeats rows and columns, the emptiest first.
[[nodiscard]] Layout resize(Layout layout, Size size, const Palette& palette, Random& random);

/// Cuts off the edges that are wall two cells deep.
[[nodiscard]] Layout crop(Layout layout, const Palette& palette);

/// The pieces of a level, no more than `most` of each but for players.
[[nodiscard]] std::u32string pieces_of(const Layout& layout, const Palette& palette,
                                       std::size_t most);

/// A walled room with some walls inside, and the pieces strewn over it as far as they fit.
[[nodiscard]] Layout scatter(Size size, const std::u32string& pieces, const Palette& palette,
                             Random& random);

}  // namespace rulewright::evolve

#pragma once

#include <span>

#include "evolve/levels/palette.hpp"

/// Rotating and comparing boards.
namespace rulewright::evolve {

/// The board with its rows and columns swapped.
[[nodiscard]] Layout transposed(const Layout& layout);

/// A quarter turn clockwise.
[[nodiscard]] Layout rotated(const Layout& layout);
[[nodiscard]] Direction rotated(Direction direction);
[[nodiscard]] Moves rotated(Moves moves);

/// The cells that make walls look ragged: floor with wall on three sides, and wall with floor on
/// three or four.
[[nodiscard]] std::vector<Cell> nooks_of(const Layout& layout, const Palette& palette);

/// How many cells differ between two layouts of one size.
[[nodiscard]] std::size_t count_edits(const Layout& a, const Layout& b);

/// Whether one board, rotated or mirrored, is the other with only a few cells changed. The `kept`
/// cells were not free to change, so they do not count towards the likeness.
[[nodiscard]] bool boards_alike(const Layout& a, const Layout& b, const Palette& palette,
                                std::span<const Point> kept = {});

}  // namespace rulewright::evolve

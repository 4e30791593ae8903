#pragma once

#include <functional>

#include "evolve/levels/style.hpp"

namespace rulewright::evolve {

/// Removes a board's idle pieces. Each piece in a `may_be_idle` cell is replaced by floor or wall,
/// if `is_same_puzzle` then still holds. Pieces that the author uses in pairs are also tried
/// together.
[[nodiscard]] Layout remove_idle_pieces(Layout layout, const std::vector<bool>& may_be_idle,
                                        const LevelStyle& style, const Constraints& constraints,
                                        const std::function<bool(const Layout&)>& is_same_puzzle);

/// Removes the pieces in these cells, wherever `is_same_puzzle` then still holds. Unlike
/// `remove_idle_pieces`, it also removes a piece that every level of the author's has, or that
/// stands in the outer wall.
[[nodiscard]] Layout remove_pieces(Layout layout, std::span<const Cell> cells,
                                   const LevelStyle& style,
                                   const std::function<bool(const Layout&)>& is_same_puzzle);

/// Fills the board's nooks and removes its stubs of wall, wherever `is_same_puzzle` then still
/// holds.
[[nodiscard]] Layout smooth_walls(Layout layout, const LevelStyle& style,
                                  const std::function<bool(const Layout&)>& is_same_puzzle);

}  // namespace rulewright::evolve

#pragma once

#include <functional>

#include "evolve/levels/style.hpp"

namespace rulewright::evolve {

/// The board less its idle pieces. Each piece in a `suspect` cell gives way to floor or wall, alone
/// or with its partner where the author's come in pairs, if `is_same_puzzle` then still holds.
[[nodiscard]] Layout weeded(Layout layout, const std::vector<bool>& suspect, const Style& style,
                            const Constraints& constraints,
                            const std::function<bool(const Layout&)>& is_same_puzzle);

/// The board less the pieces in these cells, as far as `is_same_puzzle` holds. Unlike `weeded`, it
/// also takes out a piece that every level of the author's has, or that stands in the outer wall.
[[nodiscard]] Layout cleared(Layout layout, std::span<const Cell> cells, const Style& style,
                             const std::function<bool(const Layout&)>& is_same_puzzle);

/// The board with its nooks filled and its stubs of wall taken out, as far as `is_same_puzzle`
/// holds.
[[nodiscard]] Layout smoothed(Layout layout, const Style& style,
                              const std::function<bool(const Layout&)>& is_same_puzzle);

}  // namespace rulewright::evolve

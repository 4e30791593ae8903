#pragma once

#include "interpreter/anatomy.hpp"
#include "interpreter/game.hpp"

namespace rulewright {

/// Whether two layouts are one puzzle: the same but for decoration, what lies outside the walls,
/// their place on the board, a turn or a mirror, and a walk at the start. Rules need not be
/// symmetric, so the first few hundred states of both are also played side by side. Throws
/// `LimitReached`, and `InputError` for a layout that the game cannot have.
[[nodiscard]] bool same_puzzle(const GridGame& game, const Anatomy& anatomy, const Layout& a,
                               const Layout& b, Budget& budget, const std::string& seed = "0");

/// Equal for layouts that are the same puzzle, and for few others. It takes no search, so among
/// many layouts compare these first.
[[nodiscard]] std::vector<std::u16string> puzzle_keys(const GridGame& game, const Anatomy& anatomy,
                                                      std::span<const Layout> layouts);

}  // namespace rulewright

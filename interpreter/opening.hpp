#pragma once

#include <span>

#include "interpreter/world.hpp"

namespace rulewright {

/// Where `WorldOptions::opening` leads, for Worlds with no undo of their own. A move that cannot
/// be made is skipped. Throws `InputError` for a move that the World does not have.
[[nodiscard]] Start after_opening(World& world, std::span<const Move> opening, Budget& budget);

}  // namespace rulewright

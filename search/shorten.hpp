#pragma once

#include "interpreter/world.hpp"

namespace rulewright {

/// A solution no longer than the given one: the shortest way through about `states` states around
/// it, again and again while that helps. At a limit, the best so far.
[[nodiscard]] Moves shorten(World& world, Moves solution, std::size_t states, Budget& budget);

}  // namespace rulewright

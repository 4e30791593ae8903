#pragma once

#include "interpreter/world.hpp"

namespace rulewright {

/// The shortest solution that keeps to about `states` states, those fewest moves on from the path.
/// The path holds the state before each move of a solution. Throws `LimitReached`.
[[nodiscard]] std::optional<Moves> shortest_in_vicinity(World& world, const StateBatch& path,
                                                        std::size_t states, Budget& budget);

}  // namespace rulewright

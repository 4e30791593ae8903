#pragma once

#include "interpreter/world.hpp"

namespace rulewright {

/// A beam search that tracks a solution, whose path holds the state before each of its moves.
///
/// For each move of the solution, each play in the beam makes any one move or none. Of the plays
/// with the same number of moves, those that look most like the path's next state are kept, about
/// `width` in all. Returns the shortest play that won. Throws `LimitReached`.
[[nodiscard]] std::optional<Moves> shortest_by_tracking(World& world, const StateBatch& path,
                                                        std::size_t width, Budget& budget);

}  // namespace rulewright

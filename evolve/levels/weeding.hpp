#pragma once

#include "evolve/levels/levels.hpp"

namespace rulewright::evolve {

/// The level's board less the pieces that do not matter, as far as the constraints allow. A piece
/// does not if, with floor or wall in its place, the solution still wins and none shorter is found.
/// Scenery stays: what stands as in a start, and is of a kind that the solution never disturbs.
/// `states` is for each search. Throws `LimitReached` once the run is over.
[[nodiscard]] Layout weeded(const DesignLevel& level, const GridGame& game, const Palette& palette,
                            const LevelOptions& options, const Budget& run, std::uint64_t states);

}  // namespace rulewright::evolve

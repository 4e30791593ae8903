#pragma once

// `evolve pack`: a series of new levels for a game's own rules. evolve/run.hpp describes the loop
// around this.
//
// 1. Each job chooses one mechanic or a few, and grows a level that needs them
//    (evolve/levels/grower.hpp). A quick review rejects it if it has a shortcut or an idle piece.
// 2. The archive keeps the best level for each set of mechanics and step of hardness (packs.cpp).
// 3. To make a result, a beam search picks levels that rise in hardness and introduce the mechanics
//    one at a time (sequence.hpp).
// 4. The pack is reviewed in full, and the levels that fail are replaced (pack_review.hpp).

#include "evolve/fitness.hpp"
#include "evolve/run.hpp"

namespace rulewright::evolve {

struct PackOptions {
    /// The author's levels to grow new ones from. If empty, those that are quickest to search.
    std::vector<LevelId> levels;
    Weights weights{.difficulty = 0, .use = 0.5, .choices = 0, .clutter = 0.2, .hardness = 2};
    /// `levels` is the size of a pack.
    Gates gates{.levels = 8};
};

/// Makes packs of new levels for the game's own rules. Each mechanic is introduced alone, in a
/// small level that needs it, and later levels need several mechanics together. Hardness rises, and
/// no level has a shortcut, an idle piece or the same solution as another. No two results share a
/// level. Throws `InputError` for a game or options that it cannot work with.
[[nodiscard]] Evolved evolve_packs(const GridGame& game, const PackOptions& options,
                                   const RunOptions& run_options);

}  // namespace rulewright::evolve

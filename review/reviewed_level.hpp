#pragma once

#include "review/level_review.hpp"

namespace rulewright {

/// The level that a part of a review is about.
struct ReviewedLevel {
    const Game& game;
    const Anatomy& anatomy;
    LevelId id{};
    std::string seed;

    /// Calls `work(world)` on the level without its decoration, with rules tracked. It may be
    /// called twice: see `with_reduced_world`.
    template <class Work>
    auto on_world(Budget& budget, Work work) const {
        return with_reduced_world(
            {.seed = seed, .track_rules = true},
            [&](const WorldOptions& options) { return work(*game.world(id, options, budget)); });
    }

    [[nodiscard]] bool is_won_by(std::span<const Move> moves, Budget& budget) const {
        return replays(game, id, moves, seed, budget);
    }
};

}  // namespace rulewright

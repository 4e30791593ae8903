#pragma once

#include "evolve/levels/judge.hpp"

namespace rulewright::evolve {

/// Where in a game a level is to stand, from 0 for the first to 1 for the last.
struct Stage {
    double progress = 0;

    /// A game's first levels are there to teach, so they may be short and forgiving.
    [[nodiscard]] Standard relaxed(Standard standard, const Gates& gates,
                                   const Gates& defaults) const;
    /// What a level loses in fitness by a solution too long for its place.
    [[nodiscard]] double cost_of_length(double moves) const;
};

/// One level to be grown.
struct Climb {
    Stage stage;
    Standard standard;
    /// The author's level that it starts from.
    const AuthorsLevel* model = nullptr;
    /// In place of the model's own board.
    std::optional<Layout> from;
    /// Kinds of piece to bring in while the level does not need its mechanics, and to keep out.
    std::vector<ObjectId> wanted;
    std::vector<ObjectId> unwanted;
    /// How much work it may take, as a share of the usual.
    double effort = 1;
};

/// Grows a level by hill climbing: first until it needs what it has to, walling off each way round
/// that a search finds, and then towards fitness. It is weeded and cropped, and has passed every
/// gate of the judge.
[[nodiscard]] std::optional<DesignLevel> grow_level(const Climb& climb, Judge& judge,
                                                    const Style& style, const Weights& weights,
                                                    Job& job);

}  // namespace rulewright::evolve

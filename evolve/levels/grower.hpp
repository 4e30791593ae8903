#pragma once

#include "evolve/levels/judge.hpp"

namespace rulewright::evolve {

/// Where in a game a level will go. `progress` runs from 0 for the first to 1 for the last.
struct PlaceInGame {
    double progress = 0;

    /// Lowers the requirements for an early level. A game's first levels are there to teach, so
    /// they may be short and forgiving.
    [[nodiscard]] LevelRequirements relaxed(LevelRequirements requirements, const Gates& gates,
                                            const Gates& defaults) const;
    /// The fitness that a level loses if its solution is too long for this place.
    [[nodiscard]] double cost_of_length(double moves) const;
};

/// The task of growing one level.
struct HillClimb {
    PlaceInGame place_in_game;
    LevelRequirements requirements;
    /// The author's level that it starts from.
    const AuthorsLevel* model = nullptr;
    /// A board to start from instead of the model's.
    std::optional<Layout> from;
    /// Kinds of piece to add while the level does not yet need its mechanics, and kinds that it
    /// must not have.
    std::vector<ObjectId> wanted;
    std::vector<ObjectId> unwanted;
    /// How much work it may take, as a share of the usual.
    double effort = 1;
};

/// Grows a level by hill climbing. First it edits the board until the level needs its mechanics,
/// walling off each way round them that a search finds. Then it climbs towards higher fitness. Last
/// it removes idle pieces and crops the board. The result has passed every gate of the judge.
[[nodiscard]] std::optional<DesignLevel> grow_level(const HillClimb& climb, Judge& judge,
                                                    const LevelStyle& style, const Weights& weights,
                                                    Job& job);

}  // namespace rulewright::evolve

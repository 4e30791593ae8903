#pragma once

#include <functional>
#include <map>

#include "review/level_review.hpp"

/// A review of a whole game: each of its levels, and how they relate to each other.
namespace rulewright {

struct ReviewOptions {
    /// If empty, all of them.
    std::vector<LevelId> levels;
    /// The time and the memory are for the whole review, and the other limits for each search.
    Limits limits{.time = Seconds(30)};
    unsigned threads = 1;
    std::string seed = "0";
    /// The author's own solutions.
    std::map<LevelId, std::vector<Moves>> solutions;
    /// Told the level whose turn begins, by any of the threads.
    std::function<void(LevelId)> on_progress;
};

struct GameReview {
    std::shared_ptr<const Game> game;
    Anatomy anatomy;
    std::string seed;
    /// In the game's order.
    std::vector<LevelReview> levels;
    /// The suggested order: easiest first, but introducing as few newly needed mechanics at a time
    /// as possible. Levels that were not solved come last.
    std::vector<LevelId> order;
    /// Why any levels were left out: see `FaultyLevel`.
    Diagnostics faults;

    [[nodiscard]] std::vector<LevelId> levels_where(MechanicId mechanic, Need need) const;
    /// The levels that can be won both with and without the mechanic.
    [[nodiscard]] std::vector<LevelId> levels_with_optional(MechanicId mechanic) const;
};

/// Levels take turns, with more time in each round, so that a hard one never starves an easy one.
/// Throws `InputError` if one of the author's solutions holds a move that the game does not have.
[[nodiscard]] GameReview review_game(std::shared_ptr<const Game> game,
                                     const ReviewOptions& options = {});

/// See `GameReview::order`.
[[nodiscard]] std::vector<LevelId> suggested_order(std::span<const LevelReview> levels);

}  // namespace rulewright

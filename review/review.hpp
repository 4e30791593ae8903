#pragma once

// Review: what a game's levels ask of a player, and where that is probably not what the author
// meant. docs/review.md defines each finding.
//
// Each level goes through these stages (level_reviewer.hpp):
// 1. Replay the author's own solutions, if there are any (authors_wins.hpp).
// 2. Solve the level, and measure its hardness (measure.hpp, hardness.hpp).
// 3. For each mechanic, search for a win in which it never fires (mechanic_use.hpp). If there is
//    none, the level needs the mechanic. This follows Smith, Butler and Popović, "Quantifying over
//    Play" (2013): a level teaches an idea only if every solution uses it.
// 4. Take out each untouched piece and search again, to see whether it is idle (idle.hpp).
// 5. Build the state graph, and look for other wins, key moves and hidden dead ends
//    (exploration.hpp, landmarks.hpp).
// 6. Try walls and floor in the same way as pieces (idle.hpp).
//
// Any stage may be too slow for some level, so the levels take turns with growing slices of time
// (review.cpp). Duplicates are found by same_puzzle.hpp. findings.hpp puts the results into
// sentences, review_json.hpp into JSON and review_report.hpp into a page.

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

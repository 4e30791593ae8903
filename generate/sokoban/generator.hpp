#pragma once

// `generate sokoban`: generate and test, following Hatoum's dissertation "Sokoban Procedural
// Instance Generation" (University of St Andrews, 2025).
//
// 1. Draw a room from overlapping 5x5 templates (room.hpp).
// 2. Place each goal, and a box that could be pulled away from it (placement.hpp). Each box alone
//    can then reach its goal, but the boxes may still block each other.
// 3. Try the player in each region between the boxes, until the push search solves the level
//    (generator.cpp).
// 4. Rate the level by its solution (measures.hpp), and keep the best of many.
//
// output.hpp writes the results. Given time, evolve/sokoban/improve.hpp then makes them harder.

#include <functional>

#include "generate/sokoban/measures.hpp"

namespace rulewright::sokoban {

struct GenerateOptions {
    /// Inside the outer wall.
    Size size{9, 9};
    int boxes = 6;
    std::size_t count = 10;
    /// How many solvable levels to choose among; never fewer than `count`. If levels are slow to
    /// make, it settles for fewer.
    std::size_t candidates = 250;
    Merit merit = Merit::Rating;
    std::string seed = "0";
    unsigned threads = 1;
    /// The time is for the whole run, the states for each search, and the memory for all searches
    /// together. Once it has `count` levels, `generate` uses no more than a tenth of the time.
    Limits limits;
    /// Called by one thread at a time.
    std::function<void(std::size_t found, std::size_t tried)> on_progress;
};

struct Generated {
    /// All solved and all different, best first.
    std::vector<MeasuredLevel> levels;
    std::size_t tried = 0;
    std::size_t solvable = 0;
    /// Why there are fewer levels than were asked for.
    std::optional<Limit> limit;
};

/// Unless a time runs out, the levels depend on the seed and not on the threads. Throws
/// `InputError` for a request that no level could meet.
[[nodiscard]] Generated generate(const GenerateOptions& options);

/// The limits of one search that starts now, in a run that has this budget.
[[nodiscard]] Limits limits_for_a_search(const GenerateOptions& options, const Budget& run);

/// Levels whose fewest pushes are proved rank first, since a longer solution makes a level look
/// better than it is.
[[nodiscard]] bool is_better(const MeasuredLevel& a, const MeasuredLevel& b, Merit merit);
void sort_best_first(std::vector<MeasuredLevel>& levels, Merit merit);

/// A key that is equal for two levels if they differ only in where the player stands.
[[nodiscard]] std::u32string likeness(const Puzzle& puzzle);

}  // namespace rulewright::sokoban

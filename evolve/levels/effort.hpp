#pragma once

#include "evolve/design.hpp"

namespace rulewright::evolve {

/// How hard a level is for whichever of several searches finds it easiest.
struct Effort {
    Status status = Status::Unknown;
    /// The shortest that any of them found.
    Moves solution;
    bool shortest = false;
    /// The fewest states that any of them expanded to win.
    std::uint64_t expanded = 0;
    /// The same, less the states on its way to the win: a long walk with no wrong turn scores 0.
    std::uint64_t difficulty = 0;

    /// Takes in a search that won.
    void add(const SearchResult& found);
    /// `moves`, `effort` and `difficulty`.
    [[nodiscard]] Scores scores() const;
};

/// Breadth-first search, then `lower_effort`, each within the limits.
[[nodiscard]] Effort measure_effort(World& world, const Limits& limits, double of_interest = 0);

/// Lets the searches with a heuristic try to do better. It stops as soon as the difficulty is
/// under `of_interest`.
void lower_effort(Effort& effort, World& world, Limits limits, double of_interest = 0);

}  // namespace rulewright::evolve

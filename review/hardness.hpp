#pragma once

// Hardness: one number for how hard a person will find a level, in any game. docs/hardness.md gives
// the formula, and how well it matches people.
//
// Long walks and spare pieces make a search large without making a puzzle hard. So this counts the
// choices that a player must get right. It measures them in bits, after Chen, White and Sturtevant,
// "Entropy as a Measure of Puzzle Difficulty" (2023).
//
// 1. Play a shortest solution, and note everything that it changes (trace.hpp).
// 2. Search its footprint: the states in which nothing else has changed (footprint.hpp). Idle
//    pieces and spare floor therefore add nothing.
// 3. Merge the states that the player can walk between, which leaves only interactions such as
//    pushes (regions.hpp).
// 4. Find the win that costs the fewest bits. A choice among n interactions costs log2(n), and 2
//    more if a wrong one loses. Continuing the same push is free.
// 5. Add a term for the number of rules that the solution fires.
//
// For example:
//
//     StateGraph graph(*world);  // made by `with_reduced_world`, with `track_rules`
//     while (graph.wins().empty() && !graph.complete()) graph.deepen(budget);
//     if (!graph.wins().empty()) use(hardness_of(graph, budget).value);

#include <span>

#include "search/graph/state_graph.hpp"

namespace rulewright {

class LazyGraph;
struct Trace;

struct Hardness {
    /// One point more means twice the bits of choice. It is meant for comparing the levels of one
    /// game.
    double value = 0;
    /// The footprint was too large to search, or the solution is not known to be a shortest one.
    bool estimated = false;
    /// How often the player must choose what to do next. Pushing the same piece further is not a
    /// new choice.
    std::size_t decisions = 0;
    /// The decisions at which a wrong choice leaves no way to win within the footprint. An
    /// estimate from a solution alone sees none.
    std::size_t traps = 0;
    /// The information needed to describe the win: its decisions, its traps and its changes of
    /// direction.
    double bits = 0;
    /// How many rules the solution fires.
    std::size_t rules = 0;
};

/// Measures from a solution, which should be a shortest one. The World should be reduced and track
/// rules; otherwise decoration counts as puzzle, and rules do not count at all. The footprint gets
/// a search of its own, which is usually smaller than the one that found the solution. If a limit
/// stops that search, the result is an estimate. If it stops the solution from being played, this
/// throws `LimitReached`.
[[nodiscard]] Hardness hardness_of(World& world, std::span<const Move> solution, Budget& budget);

/// The same for a solution that has been played on the graph's World already. Moves that the graph
/// holds are not played again.
[[nodiscard]] Hardness hardness_of(LazyGraph& graph, const Trace& trace, Budget& budget);

/// The same for the first win of a graph, which must have one. Building more of the graph does not
/// change the result.
[[nodiscard]] Hardness hardness_of(const StateGraph& graph, Budget& budget);

/// An estimate from the solution alone, which costs only one play of it. Throws `LimitReached`.
[[nodiscard]] Hardness estimate_hardness(World& world, std::span<const Move> solution,
                                         Budget& budget);

}  // namespace rulewright

#pragma once

#include <span>

#include "search/graph/state_graph.hpp"

/// How hard a level is for a person, in any game. docs/hardness.md explains the measure.
///
/// It looks only at a solution's footprint: the states in which nothing has changed that the
/// solution does not also change. So idle pieces and spare floor add nothing. Within the footprint
/// walking is free, and the easiest way to win is the one that takes the fewest bits to describe,
/// after Chen, White and Sturtevant's entropy of a puzzle. To that it adds the number of rules that
/// the solution uses.
///
///     StateGraph graph(*world);  // made by `with_reduced_world`, with `track_rules`
///     while (graph.wins().empty() && !graph.complete()) graph.deepen(budget);
///     if (!graph.wins().empty()) use(hardness_of(graph, budget).value);
namespace rulewright {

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

/// The same for the first win of a graph, which must have one. Building more of the graph does not
/// change the result.
[[nodiscard]] Hardness hardness_of(const StateGraph& graph, Budget& budget);

/// An estimate from the solution alone, which costs only one play of it. Throws `LimitReached`.
[[nodiscard]] Hardness estimate_hardness(World& world, std::span<const Move> solution,
                                         Budget& budget);

}  // namespace rulewright

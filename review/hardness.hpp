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
    /// One more means twice the choosing. It is meant for comparing the levels of one game.
    double value = 0;
    /// The footprint was too large to search, or the solution is not known to be a shortest one.
    bool estimated = false;
    /// The times that the player must choose what to do next. Pushing on is not a new choice.
    std::size_t decisions = 0;
    /// The decisions at which a wrong choice leaves no way to win within the footprint. An
    /// estimate from a solution alone sees none.
    std::size_t traps = 0;
    /// What the decisions, the traps and the way between them add up to.
    double bits = 0;
    /// The rules that the solution fires.
    std::size_t rules = 0;
};

/// From a solution, which should be a shortest one. The World should be reduced and track rules,
/// or decoration counts as puzzle and rules do not count at all. The footprint is searched afresh,
/// and mostly has fewer states than finding the solution took. A limit that stops that search gives
/// an estimate; one that stops the solution from being played throws `LimitReached`.
[[nodiscard]] Hardness hardness_of(World& world, std::span<const Move> solution, Budget& budget);

/// The same from a graph's first win, which it must have. Deepening further changes nothing.
[[nodiscard]] Hardness hardness_of(const StateGraph& graph, Budget& budget);

/// From the solution alone, at the cost of playing it. Throws `LimitReached`.
[[nodiscard]] Hardness estimate_hardness(World& world, std::span<const Move> solution,
                                         Budget& budget);

}  // namespace rulewright

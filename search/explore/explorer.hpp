#pragma once

#include "search/explore/setbacks.hpp"
#include "search/tree_search.hpp"

/// The explorer: a best-first search for any solution, however long.
///
/// No one order of expansion suits most games, so four take equal turns over one set of states,
/// each with its own open list. A level needs only one of them to suit it, and each builds on what
/// the others have reached. This is the alternation of Röger and Helmert, "The more, the merrier:
/// Combining heuristic estimators for satisficing planning" (ICAPS 2010).
///
/// An order ranks a state by how novel it is (`novelty.hpp`) and by how far it looks from winning
/// (`goal_distance.hpp`), and those that look doomed (`setbacks.hpp`) come late. None counts moves,
/// so solutions have detours, which `shorten/` removes.
///
/// The orders only decide what comes first. No state is dropped, so running out of states still
/// proves a level unsolvable.
namespace rulewright::explore {

/// `setbacks` must outlive it.
[[nodiscard]] std::unique_ptr<TreeSearch> make_explorer(World& world, Setbacks& setbacks);

}  // namespace rulewright::explore

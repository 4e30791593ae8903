#pragma once

#include <memory>

#include "search/push/preferences.hpp"
#include "search/push/problem.hpp"
#include "search/push/tree.hpp"

namespace rulewright::push {

/// Looks for any solution, after Shoham and Schaeffer's feature space search (FESS).
///
/// A move takes one box any distance. Each arrangement has `Features`, such as the boxes still to
/// pack, and those with the same features share a cell of the feature space. The cells take turns,
/// so one kind of progress cannot starve another. The `Adviser` picks out a few moves from each
/// arrangement, which cost nothing; the others add weight. A cell's turn goes to the move whose
/// path from the start has the least weight.
[[nodiscard]] std::unique_ptr<Searcher> make_feature_search(const Problem& problem,
                                                            Preferences preferences,
                                                            Budget& budget);

}  // namespace rulewright::push

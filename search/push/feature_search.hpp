#pragma once

#include <memory>

#include "search/push/course.hpp"
#include "search/push/style.hpp"
#include "search/push/tree.hpp"

namespace rulewright::push {

/// Looks for any solution, after Shoham and Schaeffer's feature space search. A move takes one box
/// any distance. Arrangements are sorted into niches by their kinds of progress, the niches take
/// turns, and within each the line that has strayed least from the advised moves goes next.
[[nodiscard]] std::unique_ptr<Searcher> make_feature_search(const Course& course, Style style,
                                                            Budget& budget);

}  // namespace rulewright::push

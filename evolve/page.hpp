#pragma once

#include <string>
#include <vector>

#include "evolve/design.hpp"

namespace rulewright::evolve {

/// A run's results and plots of its progress, as one HTML page.
[[nodiscard]] std::string results_page(const std::string& title, const std::vector<Result>& results,
                                       const std::vector<Generation>& history);

}  // namespace rulewright::evolve

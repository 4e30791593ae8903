#pragma once

#include <vector>

#include "evolve/rules/studio.hpp"

namespace rulewright::evolve {

/// Chooses up to `count` designs that are good and unlike each other, and makes each a whole game
/// with a title, and with a sentence for each rule. Both lists are fittest first.
[[nodiscard]] std::vector<Result> showcase(const std::vector<Design>& designs, std::size_t count,
                                           const Studio& studio);

}  // namespace rulewright::evolve

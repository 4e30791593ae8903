#pragma once

#include <functional>
#include <vector>

#include "generate/sokoban/generator.hpp"

namespace rulewright::evolve {

/// Shares the time that `run` has left among the levels, and evolves each on its own so that they
/// stay different. A level keeps its size and its number of boxes, and gives way only to one of
/// more merit whose fewest pushes are proved. Returns them best first. `on_progress` is told, by
/// any thread, the place of a level and the best merit that it has reached.
[[nodiscard]] std::vector<sokoban::MeasuredLevel> improve_levels(
    std::vector<sokoban::MeasuredLevel> levels, const sokoban::GenerateOptions& options,
    const Budget& run, const std::function<void(std::size_t, double)>& on_progress = {});

}  // namespace rulewright::evolve

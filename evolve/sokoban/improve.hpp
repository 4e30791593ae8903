#pragma once

#include <functional>
#include <vector>

#include "generate/sokoban/generator.hpp"

namespace rulewright::evolve {

/// Evolves each level on its own, so that they stay different, sharing out the time that `run` has
/// left. A level keeps its size and its number of boxes. It is replaced only by one of higher merit
/// whose fewest pushes are proved. Returns the levels best first. `on_progress` may be called by
/// any thread, with a level's position and the best merit that it has reached.
[[nodiscard]] std::vector<sokoban::MeasuredLevel> improve_levels(
    std::vector<sokoban::MeasuredLevel> levels, const sokoban::GenerateOptions& options,
    const Budget& run, const std::function<void(std::size_t, double)>& on_progress = {});

}  // namespace rulewright::evolve

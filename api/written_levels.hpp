#pragma once

#include <span>
#include <string>

#include "api/game.hpp"

/// Levels as text: a line of glyphs for each row. Each function throws `InputError`, also for a
/// game whose levels are not grids.
namespace rulewright::api {

[[nodiscard]] const GridGame& require_grid(const Game& game);

/// The game's rules with these levels in place of its own. Blank lines around a level are skipped,
/// and a Sokoban level may have ragged rows, and spaces for floor.
[[nodiscard]] OpenedGame with_written_levels(const OpenedGame& game,
                                             std::span<const Source> levels);

}  // namespace rulewright::api

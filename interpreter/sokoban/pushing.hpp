#pragma once

#include <optional>

#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::sokoban {

/// The level as a puzzle, if its rules provably come to plain pushing: each arrow does to the
/// player and the boxes just what `make_move` does, and wins just when `Puzzle::is_won`. Names do
/// not matter, nor do sounds, messages and rules that only change how things look.
/// Throws `LimitReached`.
[[nodiscard]] std::optional<Puzzle> as_puzzle(const Game& game, LevelId level, Budget& budget);

}  // namespace rulewright::sokoban

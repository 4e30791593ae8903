#pragma once

#include <filesystem>
#include <memory>
#include <span>

#include "generate/sokoban/measures.hpp"
#include "interpreter/sokoban/game.hpp"

namespace rulewright::sokoban {

/// The levels as a game, on which every solution has been replayed. There must be at least one.
[[nodiscard]] std::shared_ptr<const SokobanGame> to_game(std::span<const MeasuredLevel> levels,
                                                         const std::string& title);

/// Replays the solution now rather than in `to_game`. On a large board that takes as long as the
/// search did, so a run with a time limit must not leave it to the end. Throws `LimitReached`.
void replay_early(MeasuredLevel& level, const Budget& budget);

/// What belongs in that file: a PuzzleScript game for `.txt`, and otherwise a collection.
[[nodiscard]] std::string file_text(const SokobanGame& game, const std::filesystem::path& path);

/// A page that shows each level with its measures and steps through its solution.
[[nodiscard]] std::string levels_html(const std::shared_ptr<const SokobanGame>& game,
                                      std::span<const MeasuredLevel> levels, const Budget& run);

}  // namespace rulewright::sokoban

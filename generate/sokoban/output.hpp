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

/// What belongs in that file: a PuzzleScript game for `.txt`, and otherwise a collection.
[[nodiscard]] std::string file_text(const SokobanGame& game, const std::filesystem::path& path);

/// A page that shows each level with its measures and steps through its solution.
[[nodiscard]] std::string levels_html(const std::shared_ptr<const SokobanGame>& game,
                                      std::span<const MeasuredLevel> levels);

}  // namespace rulewright::sokoban

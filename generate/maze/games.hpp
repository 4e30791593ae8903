#pragma once

#include <memory>
#include <string>
#include <string_view>

#include "interpreter/game.hpp"

/// The games that generated levels are for: `games/vgdl/maze.txt` and `race.txt`.
namespace rulewright::maze {

enum class Kind {
    Maze,  ///< reach the exit
    Race,  ///< reach it no later than a rival who takes a shortest way
};

inline constexpr Glyph wall_glyph = U'w';
inline constexpr Glyph floor_glyph = U'.';
inline constexpr Glyph avatar_glyph = U'A';
inline constexpr Glyph exit_glyph = U'G';
inline constexpr Glyph rival_glyph = U'E';

[[nodiscard]] std::string_view name_of(Kind kind);

/// The VGDL game, with no level.
[[nodiscard]] std::shared_ptr<const GridGame> empty_game(Kind kind);

/// A game of `Kind::Maze` as one PuzzleScript file.
[[nodiscard]] std::string as_puzzlescript(const GridGame& mazes);

}  // namespace rulewright::maze

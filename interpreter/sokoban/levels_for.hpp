#pragma once

#include <memory>
#include <vector>

#include "grammar/sokoban/collection.hpp"
#include "interpreter/puzzlescript/game.hpp"

/// Sokoban collections as levels for other games. A game's walls, boxes and goals are told by its
/// win condition and layers, or else by their usual names. Both functions throw `InputError`.
namespace rulewright::sokoban {

/// The boards that were read from `source`, in the program's own glyphs.
[[nodiscard]] std::vector<Layout> levels_for(const puzzlescript::Program& program,
                                             const Source& source, const Collection& collection);

/// The game with a glyph for each cell that a collection can have. Many games have none for a
/// player on a goal.
[[nodiscard]] std::unique_ptr<puzzlescript::PuzzleScriptGame> with_every_glyph(
    const puzzlescript::PuzzleScriptGame& game);

}  // namespace rulewright::sokoban

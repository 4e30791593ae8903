#pragma once

#include <memory>
#include <vector>

#include "grammar/source.hpp"
#include "interpreter/puzzlescript/game.hpp"

/// Sokoban collections as levels for other games. A game's walls, boxes and goals are told by its
/// win condition and layers, or else by their usual names. Both functions throw `InputError`.
namespace rulewright {

/// The collection's levels in the game's own glyphs.
[[nodiscard]] std::vector<Layout> sokoban_levels_for(const GridGame& game,
                                                     const Source& collection);

/// The game with a glyph for each cell that a collection can have. Many games have none for a
/// player on a goal.
[[nodiscard]] std::unique_ptr<puzzlescript::PuzzleScriptGame> with_sokoban_glyphs(
    const puzzlescript::PuzzleScriptGame& game);

}  // namespace rulewright

#pragma once

#include <memory>
#include <span>
#include <vector>

#include "grammar/source.hpp"
#include "interpreter/puzzlescript/game.hpp"

/// Giving one game the levels of another, such as a game that was evolved from it. Both functions
/// throw `InputError`.
namespace rulewright::puzzlescript {

/// The game with a new glyph for each of these lists of objects.
[[nodiscard]] std::unique_ptr<PuzzleScriptGame> with_glyphs_for(
    const PuzzleScriptGame& game, std::span<const std::vector<ObjectId>> cells);

struct BorrowedLevels {
    /// The borrower, with any glyphs that it lacked.
    std::unique_ptr<PuzzleScriptGame> game;
    std::vector<Layout> levels;
};

/// The levels of the `lender`, which was read from `file`, in the glyphs of `game`. Objects are
/// matched by name, since the two legends may differ.
[[nodiscard]] BorrowedLevels borrow_levels(const PuzzleScriptGame& game,
                                           const PuzzleScriptGame& lender, const Source& file);

}  // namespace rulewright::puzzlescript

#pragma once

#include <map>

#include "grammar/sokoban/collection.hpp"
#include "interpreter/game.hpp"

namespace rulewright::sokoban {

/// Why each of a game's faulty levels cannot be played.
using LevelFaults = std::map<LevelId, Diagnostic>;

/// Adds to `diagnostics` the reader's warnings and an error for each board that is no proper level,
/// numbering the boards from `first`. Returns those that cannot be played: if `lenient`, a board
/// that is open, or has boxes or goals to spare, can be.
[[nodiscard]] LevelFaults check_boards(const Source& source, const Collection& collection,
                                       LevelId first, bool lenient, Diagnostics& diagnostics);

/// Whether the file has a board with no fault, which a file of another format is unlikely to have.
[[nodiscard]] bool has_proper_board(const Source& source);

}  // namespace rulewright::sokoban

#pragma once

#include "interpreter/load.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::puzzlescript {

/// The game with the levels of `LoadOptions::levels`. Each file is a whole PuzzleScript game, the
/// text of a LEVELS section, or a Sokoban collection. Throws `InputError`.
[[nodiscard]] std::shared_ptr<const Game> with_level_files(std::unique_ptr<PuzzleScriptGame> game,
                                                           const LoadOptions& options,
                                                           Diagnostics& diagnostics);

}  // namespace rulewright::puzzlescript

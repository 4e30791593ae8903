#pragma once

#include <optional>
#include <span>
#include <string>

#include "interpreter/game.hpp"
#include "interpreter/sokoban/puzzle.hpp"
#include "search/search.hpp"

/// Search push by push, for levels whose rules are plain pushing.
namespace rulewright {

/// Empty if the level's rules are anything else, or if it has over 10,000 cells of floor.
/// A limit gives `Unknown`. The moves have not been replayed.
[[nodiscard]] std::optional<SearchResult> solve_by_pushes(const Game& game, LevelId level,
                                                          const SearchOptions& options,
                                                          Budget& budget);

/// The same without a game. A puzzle with too much floor is `Unknown`, as is one that starts won
/// and has boxes or goals to spare.
[[nodiscard]] SearchResult solve_by_pushes(const sokoban::Puzzle& puzzle,
                                           const SearchOptions& options, Budget& budget);

/// The moves with pushes in upper case, if the level's rules are plain pushing.
[[nodiscard]] std::optional<std::string> as_lurd(const Game& game, LevelId level,
                                                 std::span<const Move> moves);

}  // namespace rulewright

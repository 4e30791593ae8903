#pragma once

#include <optional>
#include <span>
#include <string>

#include "interpreter/game.hpp"
#include "interpreter/sokoban/puzzle.hpp"
#include "search/search.hpp"

/// A Sokoban solver, for levels whose rules are plain pushing.
///
/// It does not run the game's rules. A state is an `Arrangement`: the boxes, and the region of
/// floor that the player is in. Walking is free, and the steps are filled in once a solution is
/// found.
///
/// | Part | Files |
/// |---|---|
/// | The level, and its distances forwards (pushing) or backwards (pulling) | `floor`, `problem` |
/// | Where the player, or one box, can go | `regions`, `cuts`, `routes` |
/// | Lost arrangements, which are dropped with proof | `freezing`, `matching`, `corral_deadlocks` |
/// | Pushes that need not be tried yet | `corrals` |
/// | A* for the fewest pushes | `fewest_search` |
/// | A search for any solution | `feature_search`, steered by `advice` and `plan` |
/// | Those searches in turn, from both ends | `portfolio` |
/// | From pushes to moves | `solution` |
///
/// The matching bound follows Junghanns and Schaeffer, "Sokoban: Enhancing general single-agent
/// search methods using domain knowledge" (Artificial Intelligence, 2001). The feature search
/// follows Shoham and Schaeffer, "The FESS algorithm: A feature based approach to single-agent
/// search" (IEEE Conference on Games, 2020).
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

#pragma once

#include <cstdint>
#include <set>
#include <span>

#include "interpreter/game.hpp"

/// Trying solutions, and telling them apart.
namespace rulewright::evolve {

/// Whether the moves win this board under the game's rules, on the plain engine. Not if the game
/// refuses the board or a move, or the budget runs out.
[[nodiscard]] bool wins(const GridGame& game, const Layout& layout, std::span<const Move> moves,
                        Budget budget);

/// The same for a solution's turned and mirrored forms.
[[nodiscard]] std::uint64_t solution_shape(std::span<const Move> moves);

/// Whether most of one, turned or mirrored, is made of stretches of the other.
[[nodiscard]] bool solutions_alike(std::span<const Move> a, std::span<const Move> b);

/// The objects that move, come or go as the moves are played on a game's first level.
[[nodiscard]] std::set<ObjectId> objects_in_play(const Game& game, std::span<const Move> moves,
                                                 Budget& budget);

/// The idea of a solution to a game's first level: the moves that change more than where the
/// player is, with repeats taken as one. For a mere walk, its turns.
[[nodiscard]] Moves idea_of(const Game& game, std::span<const Move> solution, Budget& budget);

}  // namespace rulewright::evolve

#pragma once

#include <cstdint>
#include <span>

#include "evolve/design.hpp"

/// Trying solutions, and telling them apart.
namespace rulewright::evolve {

/// Results that are alike are shown only to make up this many.
inline constexpr std::size_t enough_to_choose_from = 3;

/// Whether the moves win this board under the game's rules, on the plain engine. Not if the game
/// refuses the board or a move, or reaches a limit. It sets the limit on work itself, since a game
/// with a rule left out may loop for as long as it is let.
[[nodiscard]] bool wins(const GridGame& game, const Layout& layout, std::span<const Move> moves,
                        Limits limits);

/// Whether the moves, turned, win the board turned by a quarter and by a half.
[[nodiscard]] bool wins_turned(const GridGame& game, Layout layout, Moves moves,
                               const Limits& limits);

/// Whether the level's solution wins this board too, and no shorter one is found.
[[nodiscard]] bool is_same_puzzle(const GridGame& game, const Layout& layout,
                                  const DesignLevel& level, const Limits& limits);

/// Whether all that stands on a game's first level stays there in a turn without input. A crate or
/// a player in mid-air does not.
[[nodiscard]] bool is_at_rest(const Game& game, const Anatomy& anatomy, Budget budget);

/// The same for a solution's turned and mirrored forms.
[[nodiscard]] std::uint64_t solution_shape(std::span<const Move> moves);

/// Whether most of one, turned or mirrored, is made of stretches of the other.
[[nodiscard]] bool solutions_alike(std::span<const Move> a, std::span<const Move> b);

/// The moves of a solution to a game's first level that change more than decoration and where the
/// player is, with repeats taken as one. For a mere walk, its turns.
[[nodiscard]] Moves key_moves_of(const Game& game, const Anatomy& anatomy,
                                 std::span<const Move> solution, Budget& budget);

}  // namespace rulewright::evolve

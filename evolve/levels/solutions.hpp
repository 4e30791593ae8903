#pragma once

#include <cstdint>
#include <functional>
#include <span>

#include "evolve/design.hpp"
#include "evolve/levels/trial.hpp"

/// Replaying and comparing solutions.
namespace rulewright::evolve {

/// Similar results are shown only if there would otherwise be fewer than this many.
inline constexpr std::size_t enough_to_choose_from = 3;

/// Whether the moves win this board under the game's rules, on the plain engine. False if the game
/// refuses the board or a move, or if a limit is reached. It sets its own limit on work, since a
/// game with a rule left out may loop for ever.
[[nodiscard]] bool wins(const GridGame& game, const Layout& layout, std::span<const Move> moves,
                        Limits limits);

/// Whether the rotated moves win the rotated board, for both a quarter and a half turn.
[[nodiscard]] bool wins_rotated(const GridGame& game, Layout layout, Moves moves,
                                const Limits& limits);

/// Whether the level's solution wins this board too, and no shorter one is found. `passes` may test
/// the board further. False if a limit is reached.
[[nodiscard]] bool is_same_puzzle(const GridGame& game, const Layout& layout,
                                  const DesignLevel& level, const Limits& limits,
                                  const std::function<bool(Trial&)>& passes = {});

/// Whether everything on the game's first level stays where it is in a turn without input. A crate
/// or a player in mid-air does not.
[[nodiscard]] bool is_at_rest(const Game& game, const Anatomy& anatomy, Budget budget);

/// A hash of the moves, which is the same for their rotated and mirrored forms.
[[nodiscard]] std::uint64_t solution_shape(std::span<const Move> moves);

/// Whether the two solutions share most of their runs of six moves, once one is suitably rotated or
/// mirrored.
[[nodiscard]] bool solutions_alike(std::span<const Move> a, std::span<const Move> b);

/// The moves of a solution to the game's first level that change more than decoration and the
/// player's position. Repeats of one move count once. If the solution is only a walk, this gives
/// its changes of direction.
[[nodiscard]] Moves key_moves_of(const Game& game, const Anatomy& anatomy,
                                 std::span<const Move> solution, Budget& budget);

}  // namespace rulewright::evolve

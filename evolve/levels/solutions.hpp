#pragma once

#include <cstdint>
#include <span>

#include "interpreter/game.hpp"

/// Telling solutions apart.
namespace rulewright::evolve {

/// The same for a solution's turned and mirrored forms.
[[nodiscard]] std::uint64_t solution_shape(std::span<const Move> moves);

/// Whether most of one, turned or mirrored, is made of stretches of the other.
[[nodiscard]] bool solutions_alike(std::span<const Move> a, std::span<const Move> b);

/// The idea of a solution to a game's first level: the moves that change more than where the
/// player is, with repeats taken as one. For a mere walk, its turns.
[[nodiscard]] Moves idea_of(const Game& game, std::span<const Move> solution, Budget& budget);

}  // namespace rulewright::evolve

#pragma once

#include "review/reviewed_level.hpp"

namespace rulewright {

/// Replays the author's solutions. Throws `LimitReached`, and `InputError` for a move that the game
/// does not have.
[[nodiscard]] AuthorsWins check_authors_wins(const ReviewedLevel& level,
                                             std::span<const Moves> solutions, Budget& budget);

}  // namespace rulewright

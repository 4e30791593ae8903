#pragma once

#include "api/editing/draft.hpp"
#include "api/result.hpp"

namespace rulewright::api {

/// What a wall in one cell would do to a level.
struct WallEffect {
    enum class Kind : std::uint8_t {
        Undecided,
        /// It would stay unsolvable, or its shortest solution would stay as long.
        None,
        Longer,
        Shorter,
        Breaks,
        Repairs,
    };

    Cell cell{};
    Kind kind = Kind::Undecided;
    /// How many moves longer or shorter.
    std::size_t moves = 0;
};

/// Tries a wall on each cell of bare floor in the level's rooms, by a search each. The time, by
/// default 30 seconds, is for all of them. `on_progress` is told the effects so far, and how many
/// there will be. Throws `InputError` if the game has no wall.
[[nodiscard]] std::vector<WallEffect> wall_effects(
    const Draft& draft, LevelId level, const Limits& limits = {},
    const std::function<void(const std::vector<WallEffect>&, std::size_t)>& on_progress = {});

[[nodiscard]] Json json_of(const WallEffect& effect);

}  // namespace rulewright::api

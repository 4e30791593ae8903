#pragma once

#include <optional>
#include <span>
#include <string>

#include "interpreter/game.hpp"
#include "render/image.hpp"

namespace rulewright {

struct PictureOptions {
    /// The side of a sprite's pixel. If empty, what makes the picture about 600 pixels across.
    std::optional<int> scale;
    std::string seed = "0";
};

/// Throws `InputError` for a picture too large to make, and `LimitReached`.
[[nodiscard]] Image board_image(const Game& game, const Snapshot& board,
                                const PictureOptions& options, Budget& budget);

/// These return a file's bytes. They throw `InputError` for a picture too large to make or a move
/// that the game lacks, and `LimitReached`. Play stops when the level ends.

/// The board after the moves.
[[nodiscard]] std::string level_png(const Game& game, LevelId level, std::span<const Move> moves,
                                    const PictureOptions& options, Budget& budget);

/// The moves and their `again` turns as an animation that loops.
[[nodiscard]] std::string level_gif(const Game& game, LevelId level, std::span<const Move> moves,
                                    const PictureOptions& options, Budget& budget);

}  // namespace rulewright

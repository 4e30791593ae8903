#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "api/game.hpp"
#include "render/image.hpp"

/// Boards as arrays of numbers, and pictures of them. A board's planes have a byte for each object,
/// row and column, in that order: 1 where the object is, and otherwise 0.
namespace rulewright::api {

[[nodiscard]] std::vector<std::uint8_t> planes_of(const Snapshot& board);

/// Throws `InputError` if the planes cannot be a board of this game.
[[nodiscard]] Snapshot board_of_planes(const Game& game, Size size,
                                       std::span<const std::uint8_t> planes);

/// The scale is as for `render`. Throws `InputError`.
[[nodiscard]] Image draw_board(const Game& game, const Snapshot& board,
                               std::optional<int> scale = {});
/// The same as the bytes of a PNG file.
[[nodiscard]] std::string draw_board_png(const Game& game, const Snapshot& board,
                                         std::optional<int> scale = {});

}  // namespace rulewright::api

#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "interpreter/grid.hpp"

namespace rulewright {

/// A move is its upper-case letter. A World may use other letters, or `numbered_move`.
enum class Move : std::uint16_t {
    Up = 'U',
    Down = 'D',
    Left = 'L',
    Right = 'R',
    Action = 'A',
    Wait = 'W',
    Undo = 'Z',
    Restart = 'S',
};

using Moves = std::vector<Move>;

inline constexpr std::size_t first_numbered_move = 128;
inline constexpr std::size_t max_numbered_moves = 65536 - first_numbered_move;

/// For Worlds with more moves than there are letters. Written as `[12]`.
[[nodiscard]] constexpr Move numbered_move(std::size_t number) {
    return make_id<Move>(first_numbered_move + number);
}

[[nodiscard]] constexpr Move move_towards(Direction direction) {
    return static_cast<Move>("UDLR"[index(direction)]);
}

[[nodiscard]] constexpr std::optional<Direction> direction_of(Move move) {
    for (const Direction direction : all_directions) {
        if (move == move_towards(direction)) return direction;
    }
    return std::nullopt;
}

/// Letters in either case and `[12]`; blanks and commas are skipped. A count repeats the move or
/// the group after it, as in `3R2(UL)`. Throws `InputError`.
[[nodiscard]] Moves parse_moves(std::string_view text);

[[nodiscard]] std::string format_moves(std::span<const Move> moves);
[[nodiscard]] std::string format_move(Move move);

}  // namespace rulewright

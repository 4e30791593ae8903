#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string_view>

namespace rulewright::platformer {

/// In drawing order.
enum class Tile : std::uint8_t {
    Scenery,
    Ground,
    Block,
    Brick,
    Question,
    Pipe,
    Cannon,
    Platform,
    Hidden,
    Exit,
    Coin,
    Enemy,
    Spiky,
    Start,
    Air,
};

/// By `Tile`, its usual character first. The legends of VGLC's folders and of Mario AI agree on
/// what is solid wherever they overlap.
inline constexpr std::array<std::string_view, 15> tile_characters{
    "|",  "X", "#D", "SCUL",     "?Q@!", "tT<>[]pP", "B*bc", "%",
    "12", "F", "o",  "EegkrGKR", "yY",   "M",        "-x"};

/// VGLC draws a path through a level with this, over whatever was there.
inline constexpr char path_mark = 'x';

[[nodiscard]] constexpr std::optional<Tile> tile_of(char32_t character) {
    for (std::size_t tile = 0; tile < tile_characters.size(); ++tile) {
        for (const char known : tile_characters[tile]) {
            if (static_cast<char32_t>(known) == character) return static_cast<Tile>(tile);
        }
    }
    return std::nullopt;
}

[[nodiscard]] constexpr bool is_solid(Tile tile) {
    return tile >= Tile::Ground && tile <= Tile::Cannon;
}

/// Whether it stops a fall.
[[nodiscard]] constexpr bool is_floor(Tile tile) {
    return is_solid(tile) || tile == Tile::Platform || tile == Tile::Hidden;
}

}  // namespace rulewright::platformer

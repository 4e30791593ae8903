#pragma once

#include <array>
#include <string_view>

#include "interpreter/game_info.hpp"

namespace rulewright {

/// A built-in sprite: rows of digits that pick a colour or dots for none, with a space between.
struct SpriteArt {
    std::string_view rows;
    std::array<std::uint32_t, 3> colours{};  ///< 0xRRGGBB
};

[[nodiscard]] constexpr Colour colour_from_hex(std::uint32_t hex) {
    return {static_cast<std::uint8_t>(hex >> 16), static_cast<std::uint8_t>(hex >> 8),
            static_cast<std::uint8_t>(hex)};
}

[[nodiscard]] constexpr Sprite sprite_of(const SpriteArt& art) {
    Sprite sprite;
    for (std::size_t pixel = 0; pixel < sprite.size(); ++pixel) {
        const char digit = art.rows.at(pixel + pixel / sprite_side);
        if (digit == '.') continue;
        sprite[pixel] = colour_from_hex(art.colours.at(static_cast<std::size_t>(digit - '0')));
    }
    return sprite;
}

}  // namespace rulewright

#pragma once

#include "interpreter/sprite_art.hpp"

namespace rulewright::dungeon::art {

inline constexpr Colour background = colour_from_hex(0x1B1A24);
inline constexpr SpriteArt nothing{"..... ..... ..... ..... ....."};
inline constexpr SpriteArt room{"00000 01110 01110 01110 00000", {0x4A4658, 0x6B6680}};
inline constexpr SpriteArt goal{"00000 01110 01210 01110 00000", {0x2F7D4F, 0x5BC47F, 0xEAFFE9}};
inline constexpr SpriteArt key{"..... 00... 00000 00.0. .....", {0xFFD24A}};
inline constexpr SpriteArt lock{".000. .0.0. 11111 11211 11111", {0xC9CCD6, 0xD9534F, 0x3A1414}};
inline constexpr SpriteArt player{"..0.. .111. 1.1.1 ..1.. .1.1.", {0xFFE0BD, 0x5CC8FF}};

}  // namespace rulewright::dungeon::art

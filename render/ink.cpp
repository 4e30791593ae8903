#include "render/ink.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cstdlib>

#include "grammar/text.hpp"
#include "render/image.hpp"

namespace rulewright {
namespace {

/// The palette's first 16 colours are the user's to change. The rest are a cube and a grey ramp.
int nearest_in_palette(Colour colour) {
    constexpr int cube_start = 16;
    constexpr int grey_start = 232;
    const auto step = [](int value) { return value < 48 ? 0 : std::max(1, (value - 35) / 40); };
    const auto level = [&](int value) {
        return static_cast<std::uint8_t>(step(value) == 0 ? 0 : 55 + 40 * step(value));
    };
    const Colour in_cube{level(colour.red), level(colour.green), level(colour.blue)};
    const int grey_step =
        std::clamp(((colour.red + colour.green + colour.blue) / 3 - 3) / 10, 0, 23);
    const auto grey = static_cast<std::uint8_t>(8 + 10 * grey_step);
    if (colour_distance(colour, {grey, grey, grey}) < colour_distance(colour, in_cube)) {
        return grey_start + grey_step;
    }
    return cube_start + 36 * step(colour.red) + 6 * step(colour.green) + step(colour.blue);
}

/// `layer` is the first digit of the code: 3 for a letter, 4 for what is behind it.
std::string colour_code(char layer, std::optional<Colour> colour, Colours colours) {
    if (colours == Colours::None) return "";
    if (!colour) return fmt::format("\x1b[{}9m", layer);
    if (colours == Colours::Palette256) {
        return fmt::format("\x1b[{}8;5;{}m", layer, nearest_in_palette(*colour));
    }
    return fmt::format("\x1b[{}8;2;{};{};{}m", layer, colour->red, colour->green, colour->blue);
}

}  // namespace

Colours terminal_colours() {
    const char* variable = std::getenv("COLORTERM");
    const std::string_view promise = variable != nullptr ? variable : "";
    return promise == "truecolor" || promise == "24bit" ? Colours::Exact : Colours::Palette256;
}

std::string letters_text(const Letters& letters, Colours colours) {
    std::string text;
    Letter pen;
    const auto change_to = [&](const Letter& letter) {
        if (letter.colour != pen.colour) text += colour_code('3', letter.colour, colours);
        if (letter.behind != pen.behind) text += colour_code('4', letter.behind, colours);
        pen = letter;
    };
    for (const Letter& letter : letters) {
        change_to(letter);
        text += to_utf8(letter.glyph);
    }
    change_to({});
    return text;
}

}  // namespace rulewright

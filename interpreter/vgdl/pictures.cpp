#include "interpreter/vgdl/pictures.hpp"

#include <algorithm>
#include <array>

#include "interpreter/sprite_art.hpp"
#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {
namespace {

constexpr auto named_colours = std::to_array<std::pair<std::string_view, std::uint32_t>>({
    {"BLACK", 0x18181C},      {"DARKGRAY", 0x40424A},    {"GRAY", 0x787A82},
    {"LIGHTGRAY", 0xBEC0C6},  {"WHITE", 0xF8F8F8},       {"BROWN", 0x86603E},
    {"RED", 0xCC302C},        {"LIGHTRED", 0xF47A70},    {"PINK", 0xF0A0C8},
    {"ORANGE", 0xEE8A28},     {"LIGHTORANGE", 0xFAC480}, {"GOLD", 0xE2B422},
    {"YELLOW", 0xF6E248},     {"LIGHTYELLOW", 0xFCF4B0}, {"GREEN", 0x38A84C},
    {"LIGHTGREEN", 0x92DE86}, {"DARKBLUE", 0x1E2C70},    {"BLUE", 0x3460D6},
    {"LIGHTBLUE", 0x86BEF4},
});

std::string_view shape_of(const Call& call, const SpriteType& type, Parameters& parameters) {
    const bool is_door = same_name(call.name.text, "Door") || same_name(call.name.text, "Portal");
    if (type.is_avatar() || type.behaviour == Behaviour::Chaser) {
        return ".000. .000. 00000 .000. .0.0.";
    }
    if (parameters.boolean("portal", is_door)) return ".000. 0...0 0...0 0...0 .000.";
    if (type.behaviour == Behaviour::Static && parameters.find("shrinkfactor") == nullptr) {
        return "00000 00000 00000 00000 00000";
    }
    return "..... .000. .000. .000. .....";
}

}  // namespace

std::optional<rulewright::Sprite> picture_of(const Call& call, const SpriteType& type) {
    // A fault in how a sprite looks is no reason to refuse a game.
    Diagnostics ignored;
    Parameters parameters(call, ignored);
    if (parameters.boolean("invisible")) return rulewright::Sprite();
    const Word* name = parameters.find("color");
    if (name == nullptr) return std::nullopt;
    const auto* colour = std::ranges::find_if(
        named_colours, [&](const auto& named) { return same_name(named.first, name->text); });
    if (colour == named_colours.end()) return std::nullopt;
    return sprite_of({shape_of(call, type, parameters), {colour->second}});
}

}  // namespace rulewright::vgdl

#include "interpreter/platformer/game.hpp"

#include <algorithm>
#include <set>

#include "interpreter/layout_text.hpp"
#include "interpreter/platformer/world.hpp"
#include "interpreter/sprite_art.hpp"

namespace rulewright::platformer {
namespace {

struct TileLook {
    const char* name;
    SpriteArt art;
};

/// By `Tile`.
constexpr std::array<TileLook, index(Tile::Air)> tile_looks{{
    {"scenery", {"00000 00100 00000 10001 00000", {0x35506B, 0x3E5C7A}}},
    {"ground", {"00000 01000 00020 00000 20010", {0x8A5A3B, 0xA5714C, 0x6E452C}}},
    {"block", {"11110 10002 10002 10002 02222", {0x8F98A3, 0xC2C9D1, 0x5F6873}}},
    {"brick", {"00100 00100 11111 10000 10000", {0xC4683F, 0x7C3B22}}},
    {"question", {"10001 00200 02020 00200 10001", {0xF2B134, 0xB87A14, 0xFFF4D0}}},
    {"pipe", {"21002 21002 21002 21002 21002", {0x2FA58B, 0x7FE0C8, 0x1B6B5A}}},
    {"cannon", {"10001 00000 10201 .000. 00000", {0x14161C, 0x6B7280, 0xE5E7EB}}},
    {"platform", {"00000 11111 .2.2. ..... .....", {0x8BD450, 0x5C9E33, 0x6E452C}}},
    {"hidden", {"0.0.0 ..... 0...0 ..... 0.0.0", {0x6F8FB0}}},
    {"exit", {".01.. .10.. .01.. .10.. .01..", {0xFFFFFF, 0xE8505B}}},
    {"coin", {"..... ..0.. .010. ..0.. .....", {0xFFD24A, 0xFFF4C2}}},
    {"enemy", {"..... .000. 01010 00000 2.2.2", {0xB565D9, 0xFFFFFF, 0x7A3D99}}},
    {"spiky", {"1.1.1 .000. 02020 00000 .0.0.", {0xE8505B, 0xF5F5F5, 0x2B0B0E}}},
    {"player", {".000. .111. 22222 .222. .0.0.", {0xFF8C42, 0xFFE0BD, 0xF5F5F5}}},
}};

GameInfo describe_platformer(const std::vector<Level>& levels) {
    constexpr int screen_width = 32;
    GameInfo info{.title = "Platformer",
                  .player = {object_of(Tile::Start)},
                  .background = colour_from_hex(0x243B55),
                  .view = Size{screen_width, 0}};
    for (const TileLook& look : tile_looks)
        info.objects.push_back({look.name, sprite_of(look.art)});
    for (const Level& level : levels) {
        info.view->height = std::max(info.view->height, level.size().height);
    }
    return info;
}

}  // namespace

PlatformerGame::PlatformerGame(std::vector<Level> levels, const Rules& rules)
    : levels_(std::move(levels)), rules_(rules), info_(describe_platformer(levels_)) {
    for (Level& level : levels_) move_start(level, rules.start_column, rules.start_row);
}

std::unique_ptr<World> PlatformerGame::world(LevelId id, const WorldOptions& options,
                                             Budget& budget) const {
    return make_world(level(id), rules_, info_, options, budget);
}

std::unique_ptr<Play> PlatformerGame::play(LevelId id, const PlayOptions& /*options*/,
                                           Budget& budget) const {
    return play_world(world(id, {.keep_idle_moves = true}, budget), true);
}

std::vector<GlyphInfo> PlatformerGame::legend() const {
    std::set<Glyph> glyphs{U'-', U'X', U'o', U'E'};
    for (const Level& level : levels_) {
        glyphs.insert(level.layout.glyphs.begin(), level.layout.glyphs.end());
    }
    std::vector<GlyphInfo> legend;
    for (const Glyph glyph : glyphs) {
        legend.push_back({glyph});
        const Tile tile = *tile_of(glyph);
        if (tile != Tile::Air) legend.back().objects = {object_of(tile)};
    }
    return legend;
}

std::unique_ptr<GridGame> PlatformerGame::with_levels(std::vector<Layout> layouts) const {
    std::vector<Level> levels;
    for (Layout& layout : layouts) levels.push_back(make_level(std::move(layout)));
    return std::make_unique<PlatformerGame>(std::move(levels), rules_);
}

std::vector<TextFile> PlatformerGame::files(const std::string& stem) const {
    std::string text;
    for (const Level& level : levels_) {
        if (!text.empty()) text += '\n';
        text += format_layout(level.layout);
    }
    return {{stem + ".txt", text}};
}

}  // namespace rulewright::platformer

#include "api/editing/pictures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "render/tiles.hpp"

namespace rulewright::api {
namespace {

std::string hex_colour(Colour colour) {
    return fmt::format("#{:02x}{:02x}{:02x}", colour.red, colour.green, colour.blue);
}

Json hex_pixels(const Sprite& sprite) {
    Json pixels = Json::array();
    for (const auto& pixel : sprite) pixels.push_back(pixel ? hex_colour(*pixel) : "");
    return pixels;
}

/// A PuzzleScript glyph does not name the background under it.
std::vector<GlyphInfo> legend_as_drawn(const GridGame& game) {
    std::vector<GlyphInfo> legend = game.legend();
    for (GlyphInfo& entry : legend) {
        if (const auto* script = game.as_puzzlescript()) {
            const puzzlescript::Program& program = script->program();
            const auto is_ground = [&](ObjectId object) {
                return program.layer_of[index(object)] ==
                       program.layer_of[index(program.background)];
            };
            if (std::ranges::none_of(entry.objects, is_ground))
                entry.objects.push_back(program.background);
        }
        std::ranges::sort(entry.objects);
    }
    return legend;
}

}  // namespace

Json looks_of(const Game& game) {
    const GameInfo& info = game.info();
    Json looks{{"background", hex_colour(info.background)},
               {"ink", hex_colour(info.text)},
               {"objects", Json::array()},
               {"legend", Json::array()}};
    const Tileset tiles(info);
    for (std::size_t position = 0; position < info.objects.size(); ++position) {
        const auto id = make_id<ObjectId>(position);
        looks["objects"].push_back({{"name", info.objects[position].name},
                                    {"pixels", hex_pixels(tiles.sprite(id))},
                                    {"player", std::ranges::count(info.player, id) > 0}});
    }
    if (info.view) {
        looks["view"] = {{"width", info.view->width},
                         {"height", info.view->height},
                         {"flicks", info.view_flicks}};
    }
    if (game.grid() == nullptr) return looks;
    const std::vector<GlyphInfo> legend = legend_as_drawn(*game.grid());
    for (const GlyphInfo& entry : legend)
        looks["legend"].push_back({{"glyph", to_utf8(entry.glyph)}, {"objects", entry.objects}});
    const auto floor = std::ranges::min_element(legend, {}, [&](const GlyphInfo& entry) {
        const bool has_wall =
            std::ranges::find_first_of(entry.objects, info.walls) != entry.objects.end();
        return std::tuple(has_wall, entry.objects.size(), entry.objects);
    });
    if (floor != legend.end()) looks["floor"] = to_utf8(floor->glyph);
    return looks;
}

Json written_sprites(std::string_view text) {
    namespace compiler = puzzlescript::compiler;
    Json sprites = Json::array();
    try {
        Diagnostics ignored;
        const puzzlescript::syntax::Tree tree = puzzlescript::parse(text, ignored);
        puzzlescript::Reporter reporter(ignored);
        puzzlescript::Program program;
        const auto& palette = compiler::compile_prelude(tree.prelude, program, reporter);
        for (const puzzlescript::syntax::Object& object : tree.objects) {
            const Sprite sprite = compiler::compile_sprite(object, palette, reporter);
            sprites.push_back(
                {{"name", lower_case(object.name.text)}, {"pixels", hex_pixels(sprite)}});
        }
    } catch (const InputError&) {
        return sprites;  // the text is past a limit, which its diagnostics already say
    }
    return sprites;
}

Json json_of(const Layout& layout) {
    return {{"width", layout.size.width},
            {"height", layout.size.height},
            {"glyphs", to_utf8(layout.glyphs)}};
}

Layout layout_from(const Json& json) {
    try {
        Layout layout{{json.at("width").get<int>(), json.at("height").get<int>()},
                      to_code_points(json.at("glyphs").get<std::string>())};
        require_size(layout.size);
        if (layout.glyphs.size() == layout.size.area()) return layout;
    } catch (const Json::exception&) {
        throw InputError("a level needs a width, a height and glyphs");
    }
    throw InputError("a level must be a rectangle");
}

Json json_of(const Snapshot& board) {
    return {
        {"width", board.size.width}, {"height", board.size.height}, {"cells", stacks_of(board)}};
}

}  // namespace rulewright::api

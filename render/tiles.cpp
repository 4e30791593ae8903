#include "render/tiles.hpp"

#include <algorithm>
#include <set>
#include <string_view>

namespace rulewright {
namespace {

/// Five rows: `#` is the colour, `+` a darker shade of it, and `.` transparent.
using Shape = std::string_view;

constexpr Shape person_shape = "..#.. ##### ..#.. .#.#. .+.+.";
constexpr Shape brick_shape = "###+# ###+# +++++ #+### #+###";
constexpr Shape flat_shape = "##### ##### ##### ##### #####";
constexpr Shape wave_shape = "##### #++## ##### ##++# #####";
constexpr Shape crate_shape = "##### #+++# #+#+# #+++# #####";
constexpr Shape flag_shape = ".+##. .+### .+##. .+... .+...";
constexpr Shape ring_shape = "..... .###. .#.#. .###. .....";
constexpr Shape key_shape = "..... ##... ##### ##.+. .....";
constexpr Shape door_shape = ".###. #+++# #+++# #++## #+++#";
constexpr Shape gem_shape = "..#.. .###. ##+## .###. ..#..";
constexpr Shape beast_shape = "#...# ##### #+#+# ##### .#.#.";
constexpr Shape spike_shape = "..... ..... .#.#. .#.#. #+#+#";
constexpr Shape cross_shape = "..... ..#.. .###. ..#.. .....";
constexpr Shape ball_shape = ".###. ##### ##### ####+ .+++.";
constexpr Shape saltire_shape = "#...# .#.#. ..#.. .#.#. #...#";
constexpr Shape peak_shape = "..... ..#.. .###. ##### .....";

struct Look {
    std::string_view words;
    Shape shape;
    Colour colour;
};

constexpr Look player_look{"player avatar hero", person_shape, {255, 255, 255}};

/// The first whose word is in an object's name wins.
constexpr Look known_looks[] = {
    {"floor background sky grass", flat_shape, {50, 56, 72}},
    {"wall solid brick ground", brick_shape, {124, 132, 150}},
    {"water", wave_shape, {52, 120, 210}},
    {"lava fire", wave_shape, {235, 90, 40}},
    {"dirt", wave_shape, {112, 80, 52}},
    {"goal exit finish flag", flag_shape, {70, 215, 110}},
    {"target hole portal", ring_shape, {90, 190, 255}},
    {"crate box block", crate_shape, {230, 160, 60}},
    {"door lock gate", door_shape, {190, 130, 70}},
    {"key", key_shape, {255, 215, 60}},
    {"coin gold gem diamond pellet food", gem_shape, {255, 215, 60}},
    {"enemy monster alien ghost", beast_shape, {240, 80, 90}},
    {"spike trap hazard", spike_shape, {240, 80, 90}},
    {"boulder rock stone", ball_shape, {170, 165, 155}},
    {"sword bullet missile bomb", cross_shape, {250, 240, 200}},
};

/// A `redkey` should be red, like the `reddoor` that it opens.
constexpr std::pair<std::string_view, Colour> colour_words[] = {{"red", {240, 80, 90}},
                                                                {"green", {70, 215, 110}},
                                                                {"blue", {80, 140, 255}},
                                                                {"yellow", {245, 235, 90}}};

/// Seven shapes and eight colours, taken in step, give 56 looks before one repeats.
constexpr Shape spare_shapes[] = {ball_shape, gem_shape,   peak_shape, saltire_shape,
                                  ring_shape, crate_shape, cross_shape};
constexpr Colour spare_colours[] = {{230, 120, 200}, {80, 205, 200}, {250, 150, 60},
                                    {150, 130, 250}, {170, 220, 80}, {90, 160, 250},
                                    {250, 110, 110}, {235, 220, 130}};

bool suits(const Look& look, std::string_view name) {
    for (std::string_view words = look.words; !words.empty();) {
        const std::string_view word = words.substr(0, words.find(' '));
        if (name.find(word) != std::string_view::npos) return true;
        words.remove_prefix(std::min(words.size(), word.size() + 1));
    }
    return false;
}

const Look* known_look(const GameInfo& game, ObjectId object) {
    const std::string& name = game.objects[index(object)].name;
    if (std::ranges::count(game.player, object) > 0 || suits(player_look, name))
        return &player_look;
    const Look* look =
        std::ranges::find_if(known_looks, [&](const Look& known) { return suits(known, name); });
    return look == std::end(known_looks) ? nullptr : look;
}

std::optional<Colour> named_colour(std::string_view name) {
    for (const auto& [word, colour] : colour_words) {
        if (name.starts_with(word)) return colour;
    }
    return std::nullopt;
}

Sprite draw_shape(Shape shape, Colour colour) {
    const auto dim = [](std::uint8_t value) { return static_cast<std::uint8_t>(value * 5 / 8); };
    const Colour shade{dim(colour.red), dim(colour.green), dim(colour.blue)};
    Sprite sprite;
    for (std::size_t pixel = 0; pixel < sprite.size(); ++pixel) {
        const char mark = shape[pixel + pixel / sprite_side];
        if (mark != '.') sprite[pixel] = mark == '#' ? colour : shade;
    }
    return sprite;
}

}  // namespace

Tileset::Tileset(const GameInfo& game) : background_(game.background) {
    std::size_t spare = 0;
    for (const ObjectInfo& object : game.objects) {
        const Look* look = known_look(game, make_id<ObjectId>(sprites_.size()));
        std::optional<Sprite> sprite = object.sprite;
        if (!sprite && look != nullptr) {
            sprite = draw_shape(look->shape, named_colour(object.name).value_or(look->colour));
            // A second kind of key keeps the shape and changes the colour.
            if (std::ranges::count(sprites_, *sprite) > 0) sprite.reset();
        }
        if (!sprite) {
            const Shape shape =
                look != nullptr ? look->shape : spare_shapes[spare % std::size(spare_shapes)];
            sprite = draw_shape(shape, spare_colours[spare++ % std::size(spare_colours)]);
        }
        sprites_.push_back(*sprite);
    }
}

Tile Tileset::tile(const Stack& stack) const {
    Tile tile;
    tile.fill(background_);
    for (const ObjectId object : stack) {
        const Sprite& pixels = sprite(object);
        for (std::size_t i = 0; i < tile.size(); ++i) tile[i] = pixels[i].value_or(tile[i]);
    }
    return tile;
}

std::optional<Colour> Tileset::main_colour(ObjectId object) const {
    const Sprite& pixels = sprite(object);
    return std::ranges::max(pixels, {}, [&](const std::optional<Colour>& pixel) {
        return pixel ? std::ranges::count(pixels, pixel) : 0;
    });
}

std::vector<Colour> Tileset::colours() const {
    std::set<Colour> colours{background_};
    for (const Sprite& pixels : sprites_) {
        for (const auto& pixel : pixels) colours.insert(pixel.value_or(background_));
    }
    return {colours.begin(), colours.end()};
}

}  // namespace rulewright

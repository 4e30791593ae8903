#include "evolve/script/additions.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

/// Without `v`, which is a direction, and the signs that the language uses.
constexpr std::u32string_view spare_glyphs =
    U"abcdefghijklmnopqrstuwxyz0123456789$%&!?~:;àáâäçèéêëìíîïñòóôöùúûü";

struct Figure {
    const char* name;
    bool is_solid;
    /// `0` is the colour and `1` its shade.
    std::array<const char*, sprite_side> rows;
};

constexpr Figure figures[] = {
    {"Gem", true, {"..0..", ".000.", "00001", ".001.", "..1.."}},
    {"Orb", true, {".000.", "0.000", "00001", "00011", ".111."}},
    {"Totem", true, {".000.", "01010", ".000.", ".010.", "11111"}},
    {"Anvil", true, {".....", "00000", ".000.", "..1..", ".111."}},
    {"Rune", false, {"0...0", ".0.0.", "..1..", ".0.0.", "0...0"}},
    {"Mat", false, {"01010", "10101", "01010", "10101", "01010"}},
    {"Grid", false, {".0.0.", "00100", ".1.1.", "00100", ".0.0."}},
};

constexpr Colour spare_colours[] = {{240, 70, 110},  {255, 150, 40}, {250, 225, 60},
                                    {110, 220, 80},  {50, 220, 220}, {80, 130, 255},
                                    {185, 100, 250}, {245, 245, 245}};

/// The spare colour that is furthest from all colours of the game's sprites, after skipping the
/// best `passed_over`.
Colour unused_colour(const GameInfo& info, std::size_t passed_over) {
    const auto nearest = [&](Colour ink) {
        int least = INT32_MAX;
        for (const ObjectInfo& object : info.objects) {
            for (const std::optional<Colour>& pixel : object.sprite.value_or(Sprite{})) {
                if (!pixel) continue;
                least = std::min(least, std::abs(pixel->red - ink.red) +
                                            std::abs(pixel->green - ink.green) +
                                            std::abs(pixel->blue - ink.blue));
            }
        }
        return least;
    };
    std::vector<Colour> ranked(std::begin(spare_colours), std::end(spare_colours));
    std::ranges::stable_sort(ranked, std::greater(), nearest);
    return ranked[passed_over % ranked.size()];
}

syntax::Word colour_word(Colour colour, int percent) {
    const auto scaled = [&](int channel) { return channel * percent / 100; };
    return {fmt::format("#{:02x}{:02x}{:02x}", scaled(colour.red), scaled(colour.green),
                        scaled(colour.blue))};
}

std::vector<syntax::Word> as_words(const std::vector<std::string>& names) {
    std::vector<syntax::Word> words;
    for (const std::string& name : names) words.push_back({name});
    return words;
}

}  // namespace

ObjectAdder::ObjectAdder(Mechanic& mechanic, const DesignContext& context)
    : mechanic_(mechanic), context_(context), words_(context.words(mechanic)) {}

std::string ObjectAdder::add(syntax::Object object, Height height, std::size_t layer) {
    // A name of one letter would be a glyph.
    const std::string name =
        words_.reserve_name(object.name.text + (object.name.text.size() == 1 ? "Piece" : ""));
    words_.add_piece(name, height == Height::Solid);
    mechanic_.additions.objects.push_back(
        {{name}, {}, std::move(object.colours), std::move(object.sprite)});

    const std::size_t solid = context_.solid_layer(mechanic_);
    std::vector<syntax::Layer> layers = context_.layers(mechanic_);
    const auto [first, is_new] = layers_.try_emplace({height, layer}, name);
    if (height == Height::Solid) {
        layers[solid].members.push_back({name});
    } else if (!is_new) {
        std::ranges::find(layers, first->second, [](const syntax::Layer& one) {
            return one.members.front().text;
        })->members.push_back({name});
    } else {
        // A floor goes just above the background, so that the game's own marks show on it.
        const puzzlescript::Program& program = context_.game().program();
        const auto floors = std::ranges::count_if(
            layers_, [](const auto& entry) { return entry.first.first == Height::Floor; });
        const auto above_background =
            static_cast<std::ptrdiff_t>(index(program.layer_of[index(program.background)])) +
            floors;
        layers.insert(height == Height::Floor ? layers.begin() + above_background : layers.end(),
                      {{{name}}});
    }
    mechanic_.additions.layers = std::move(layers);
    return name;
}

std::optional<Glyph> ObjectAdder::glyph_for(const std::vector<std::string>& names,
                                            Glyph preferred) {
    const syntax::LegendKind kind =
        names.size() > 1 ? syntax::LegendKind::Aggregate : syntax::LegendKind::Synonym;
    std::vector<syntax::LegendEntry>& legend = mechanic_.additions.legend;
    for (const syntax::LegendEntry& entry : legend) {
        if (entry.kind == kind && entry.members == as_words(names))
            return to_code_points(lower_case(entry.name.text)).front();
    }
    for (const Glyph glyph : preferred + std::u32string(spare_glyphs)) {
        if (spare_glyphs.find(glyph) == std::u32string_view::npos ||
            !words_.taken.insert(to_utf8(glyph)).second)
            continue;
        const bool is_letter = glyph >= U'a' && glyph <= U'z';
        legend.push_back(
            {{to_utf8(is_letter ? glyph - U'a' + U'A' : glyph)}, kind, as_words(names)});
        return glyph;
    }
    return std::nullopt;
}

void ObjectAdder::let_pieces_stand_on(const std::string& floor) {
    const Palette& palette = context_.palette();
    std::set<ObjectId> kinds;
    for (const Layout& layout : context_.original().layouts) {
        for (const Glyph glyph : layout.glyphs)
            kinds.insert(palette.reader().kinds(glyph).begin(),
                         palette.reader().kinds(glyph).end());
    }
    // Each kind takes a glyph, and there are few to spare.
    std::erase_if(kinds, [&](ObjectId kind) { return !palette.anatomy()[kind].moves; });
    if (kinds.size() > 3) return;
    for (const ObjectId kind : kinds) {
        const auto object = std::ranges::find(
            context_.tree().objects, context_.game().info().objects[index(kind)].name,
            [](const syntax::Object& one) { return lower_case(one.name.text); });
        glyph_for({object->name.text, floor}, U'$');
    }
}

std::string ObjectAdder::property_for(const std::vector<std::string>& names,
                                      const std::string& preferred) {
    if (names.size() == 1) return names.front();
    std::vector<syntax::LegendEntry>& legend = mechanic_.additions.legend;
    for (const syntax::LegendEntry& entry : legend) {
        if (entry.kind == syntax::LegendKind::Property && entry.members == as_words(names))
            return entry.name.text;
    }
    legend.push_back({{words_.reserve_name(preferred + (preferred.size() == 1 ? "Piece" : ""))},
                      syntax::LegendKind::Property,
                      as_words(names)});
    return legend.back().name.text;
}

void ObjectAdder::add_example(const Layout& layout) {
    mechanic_.additions.screens.emplace_back(puzzlescript::level_syntax(layout));
}

std::optional<std::string> invent_object(Mechanic& mechanic, const DesignContext& context,
                                         Random& random) {
    const Figure& figure = random.pick(figures);
    const Colour ink = unused_colour(context.game().info(), mechanic.additions.objects.size());
    ObjectAdder adder(mechanic, context);
    std::string name =
        adder.add({{figure.name},
                   {},
                   {colour_word(ink, 100), colour_word(ink, 60)},
                   {figure.rows.begin(), figure.rows.end()}},
                  figure.is_solid ? ObjectAdder::Height::Solid : ObjectAdder::Height::Floor, 0);
    const std::optional<Glyph> glyph =
        adder.glyph_for({name}, to_code_points(lower_case(name)).front());
    if (!glyph) return std::nullopt;
    if (!figure.is_solid) adder.let_pieces_stand_on(name);
    // The example has three of the object, apart from each other. That teaches that a level may
    // have a few, and that they need not touch.
    Layout example{{7, 3}, std::u32string(21, context.palette().wall())};
    example.glyphs.replace(
        8, 5, {*glyph, context.palette().floor(), *glyph, context.palette().floor(), *glyph});
    adder.add_example(example);
    return name;
}

}  // namespace rulewright::evolve

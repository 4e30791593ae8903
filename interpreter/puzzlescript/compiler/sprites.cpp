#include <algorithm>

#include "grammar/puzzlescript/keywords.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

/// One for each digit.
using Paints = std::array<Paint, 10>;

Paints read_paints(const syntax::Object& object, const Palette& palette, Reporter& reporter) {
    constexpr Colour glaring{255, 0, 255};
    Paints paints;
    paints.fill(glaring);
    if (object.colours.empty()) {
        reporter.error(object.name.at, "{} needs a line of colours below its name",
                       quote(object.name.text));
    }
    for (std::size_t i = 0; i < object.colours.size(); ++i) {
        const syntax::Word& colour = object.colours[i];
        if (i == paints.size()) {
            reporter.error(colour.at, "an object has at most {} colours", paints.size());
            break;
        }
        if (const auto paint = palette.paint(colour.text)) {
            paints[i] = *paint;
        } else {
            reporter.error(colour.at, "expected a colour for {}, not {}{}", quote(object.name.text),
                           quote(colour.text), did_you_mean(colour.text, as_strings(colour_names)));
        }
    }
    return paints;
}

void check_shape(const syntax::Object& object, Reporter& reporter) {
    const std::vector<std::string>& rows = object.sprite;
    const auto unreadable = [](const std::string& row) {
        return row.empty() || row.size() > sprite_side ||
               row.find_first_not_of(".0123456789") != std::string::npos;
    };
    const auto full = [](const std::string& row) { return row.size() == sprite_side; };
    if (std::ranges::any_of(rows, unreadable) ||
        (rows.size() > sprite_side && full(rows[sprite_side - 1]))) {
        reporter.error(object.name.at, "the sprite of {} is not five rows of five digits or dots",
                       quote(object.name.text));
    } else if (rows.size() != sprite_side || !std::ranges::all_of(rows, full)) {
        reporter.warning(object.name.at, "the sprite of {} is not five by five",
                         quote(object.name.text));
    }
}

}  // namespace

Sprite compile_sprite(const syntax::Object& object, const Palette& palette, Reporter& reporter) {
    const Paints paints = read_paints(object, palette, reporter);
    Sprite sprite;
    if (object.sprite.empty()) {
        sprite.fill(paints[0]);
        return sprite;
    }
    check_shape(object, reporter);
    for (std::size_t y = 0; y < object.sprite.size(); ++y) {
        const std::string& row = object.sprite[y];
        for (std::size_t x = 0; x < std::min(row.size(), sprite_side); ++x) {
            const auto digit = static_cast<std::size_t>(row[x] - '0');
            if (digit >= paints.size()) continue;
            if (y < sprite_side) sprite[y * sprite_side + x] = paints[digit];
            if (digit < object.colours.size()) continue;
            Position at = object.sprite_at[std::min(y, sprite_side - 1)];
            at.column += static_cast<int>(x);
            reporter.error(at, "{} has no colour {}; its colours are numbered from 0",
                           quote(object.name.text), digit);
            return sprite;
        }
    }
    return sprite;
}

}  // namespace rulewright::puzzlescript::compiler

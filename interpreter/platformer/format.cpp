#include <algorithm>

#include "grammar/platformer/parser.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/platformer/game.hpp"

namespace rulewright {
namespace platformer {
namespace {

void read_levels(const Source& source, std::vector<Level>& levels) {
    for (const LevelText& text : parse_levels(source)) {
        Layout layout{{static_cast<int>(text.rows[0].size()), static_cast<int>(text.rows.size())}};
        for (const std::string& row : text.rows) layout.glyphs.append(row.begin(), row.end());
        try {
            levels.push_back(make_level(std::move(layout), text.at));
        } catch (const InputError& error) {
            source.fail(error.diagnostics().front().at, error.diagnostics().front().message);
        }
    }
}

}  // namespace
}  // namespace platformer

bool looks_like_platformer(const Source& source) {
    const auto count = [&](auto test) { return std::ranges::count_if(source.text, test); };
    const auto count_of = [&](std::string_view set) {
        return count([set](char letter) { return set.find(letter) != std::string_view::npos; });
    };
    const auto tiles =
        count([](unsigned char letter) { return platformer::tile_of(letter).has_value(); });
    const auto strays = std::ssize(source.text) - tiles - count_of(" \t\n");
    // A few strays are mistakes to report. Most of a Sokoban board's characters are tiles too.
    const bool has_boxes = count_of("$") > 0 && count_of(".+") > 0;
    return count_of("-") > 0 && strays * 4 < tiles && !has_boxes &&
           count_of("XMFS%") > count_of("*");
}

Loaded load_platformer(const Source& source, const LoadOptions& options) {
    const platformer::Rules rules = platformer::read_rules(options.settings);
    std::vector<platformer::Level> levels;
    if (options.levels.empty()) platformer::read_levels(source, levels);
    for (const Source& other : options.levels) platformer::read_levels(other, levels);
    return {std::make_shared<platformer::PlatformerGame>(std::move(levels), rules)};
}

}  // namespace rulewright

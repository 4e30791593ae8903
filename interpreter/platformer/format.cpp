#include <algorithm>

#include "grammar/platformer/parser.hpp"
#include "interpreter/formats.hpp"
#include "interpreter/platformer/game.hpp"
#include "interpreter/sokoban/faults.hpp"

namespace rulewright {
namespace platformer {
namespace {

void warn_of_path_marks(const Source& source, const LevelText& text, Diagnostics& warnings) {
    for (std::size_t y = 0; y < text.rows.size(); ++y) {
        const std::size_t x = text.rows[y].find(path_mark);
        if (x == std::string::npos) continue;
        Diagnostics found{
            {Severity::Warning,
             {text.at.line + static_cast<int>(y), text.at.column + static_cast<int>(x)},
             "path marks (x) are read as air, whatever they were drawn over"}};
        source.annotate(found);
        warnings.push_back(found.front());
        return;
    }
}

void read_levels(const Source& source, std::vector<Level>& levels, Diagnostics& warnings) {
    const std::size_t earlier = warnings.size();
    for (const LevelText& text : parse_levels(source)) {
        if (warnings.size() == earlier) warn_of_path_marks(source, text, warnings);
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
    // A few unknown characters are allowed, so that they get reported as mistakes. Most of a
    // Sokoban board's characters are tiles too, so look for boxes and goals.
    const bool has_boxes = count_of("$") > 0 && count_of(".+") > 0;
    // Where `#` is the only ground, the level must have no sign of Sokoban at all.
    const bool has_ground =
        count_of("XMFS%") > count_of("*") ||
        (count_of("#") > 0 && count_of("$.+") == 0 && (count_of("*") == 0 || count_of("@") == 0));
    // A Sokoban board with `-` for floor is written mostly in a platformer's tiles.
    return count_of("-") > 0 && strays * 4 < tiles && !has_boxes && has_ground &&
           !sokoban::has_proper_board(source);
}

Loaded load_platformer(const Source& source, const LoadOptions& options) {
    const platformer::Rules rules = platformer::read_rules(options.settings);
    std::vector<platformer::Level> levels;
    Diagnostics warnings;
    if (options.levels.empty()) platformer::read_levels(source, levels, warnings);
    for (const Source& other : options.levels) platformer::read_levels(other, levels, warnings);
    return {std::make_shared<platformer::PlatformerGame>(std::move(levels), rules), warnings};
}

}  // namespace rulewright

#include "interpreter/platformer/level.hpp"

#include <fmt/format.h>

#include "grammar/text.hpp"

namespace rulewright::platformer {
namespace {

/// The lowest floor of the first column that has one.
std::optional<Point> default_start(const Level& level) {
    for (int x = 0; x < level.size().width; ++x) {
        for (int y = level.size().height - 1; y >= 0; --y) {
            const Tile tile = level.at({x, y});
            if (tile == Tile::Enemy || tile == Tile::Spiky) continue;
            if (level.can_stand({x, y})) return Point{x, y};
        }
    }
    return std::nullopt;
}

}  // namespace

Level make_level(Layout layout, Position corner) {
    const auto error_at = [corner](Point point, const std::string& message) {
        return InputError(Diagnostics{
            {.at = {corner.line + point.y, corner.column + point.x}, .message = message}});
    };
    const Size size = layout.size;
    if (size.width < 2 || size.height < 2 || size.area() > max_level_tiles ||
        size.area() != layout.glyphs.size()) {
        throw error_at({}, fmt::format("this level is {}x{}; a level is at least 2x2, with at most "
                                       "{} tiles and no blank line inside it",
                                       size.width, size.height, max_level_tiles));
    }
    Level level{std::move(layout)};
    std::optional<Point> start;
    std::optional<int> exit_column;
    for (const Glyph glyph : level.layout.glyphs) {
        const Point point = size.point(make_id<Cell>(level.tiles.size()));
        const std::optional<Tile> tile = tile_of(glyph);
        if (!tile) throw error_at(point, fmt::format("\"{}\" is no tile", to_utf8(glyph)));
        if (tile == Tile::Start) {
            if (start) throw error_at(point, "this is a second start (M); a level has at most one");
            start = point;
        } else if (tile == Tile::Exit) {
            if (exit_column.value_or(point.x) != point.x) {
                throw error_at(point,
                               "this exit (F) is not in the column of the level's other one");
            }
            exit_column = point.x;
        }
        level.tiles.push_back(*tile);
    }
    if (!start) start = default_start(level);
    if (!start) throw error_at({}, "this level has no start (M) and no floor to start on");
    level.start = *start;
    level.exit_column = exit_column.value_or(size.width - 1);
    return level;
}

}  // namespace rulewright::platformer

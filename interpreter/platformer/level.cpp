#include "interpreter/platformer/level.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::platformer {
namespace {

/// The lowest floor of the column. Real levels begin at a castle, whose doors and windows are
/// pockets among solid tiles, so such a floor is taken only if there is no other.
std::optional<Point> floor_to_start_on(const Level& level, int column) {
    constexpr int widest_pocket = 4;
    const std::vector<Point> floors = floors_in(level, column);
    const int beyond = std::min(column + widest_pocket, level.size().width - 1);
    for (const Point floor : floors) {
        if (is_open_to(level, floor, beyond)) return floor;
    }
    return floors.empty() ? std::nullopt : std::optional(floors.front());
}

std::optional<Point> default_start(const Level& level) {
    for (int x = 0; x < level.size().width; ++x) {
        if (const std::optional<Point> floor = floor_to_start_on(level, x)) return floor;
    }
    return std::nullopt;
}

}  // namespace

std::vector<Point> floors_in(const Level& level, int column) {
    std::vector<Point> floors;
    for (int y = level.size().height - 1; y >= 0; --y) {
        if (!level.can_stand({column, y})) continue;
        const Tile tile = level.at({column, y});
        if (tile != Tile::Enemy && tile != Tile::Spiky) floors.push_back({column, y});
    }
    return floors;
}

bool is_open_to(const Level& level, Point from, int column) {
    std::vector<bool> seen(level.size().area());
    for (std::vector<Point> waiting{from}; !waiting.empty();) {
        const Point point = waiting.back();
        waiting.pop_back();
        if (!level.is_free(point) || seen[index(level.size().cell(point))]) continue;
        if (point.x == column) return true;
        seen[index(level.size().cell(point))] = true;
        for (const Direction direction : all_directions) waiting.push_back(point.moved(direction));
    }
    return false;
}

void move_start(Level& level, std::optional<int> column, std::optional<int> row) {
    if (!column && !row) return;
    const int x = column.value_or(level.start.x);
    const std::optional<Point> start = row ? Point{x, *row} : floor_to_start_on(level, x);
    if (!start || !level.is_free(*start)) {
        throw InputError(fmt::format(
            "--set: the player cannot start {}, in a level of {} columns and {} rows",
            row ? fmt::format("on column {}, row {}, which is no free tile", x + 1, *row + 1)
                : fmt::format("in column {}, which has no floor", x + 1),
            level.size().width, level.size().height));
    }
    level.start = *start;
    level.start_is_guessed = false;
}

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
    level.start_is_guessed = !start;
    if (!start) start = default_start(level);
    if (!start) throw error_at({}, "this level has no start (M) and no floor to start on");
    level.start = *start;
    level.exit_column = exit_column.value_or(size.width - 1);
    return level;
}

}  // namespace rulewright::platformer

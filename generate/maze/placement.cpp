#include "generate/maze/placement.hpp"

#include <algorithm>
#include <cstdlib>

namespace rulewright::maze {
namespace {

int manhattan(Point a, Point b) {
    return std::abs(a.x - b.x) + std::abs(a.y - b.y);
}

/// The furthest two are the extremes along one diagonal or the other.
std::pair<Point, Point> furthest_apart(const std::vector<Point>& floor) {
    const auto falling = std::ranges::minmax(floor, {}, [](Point at) { return at.x + at.y; });
    const auto rising = std::ranges::minmax(floor, {}, [](Point at) { return at.x - at.y; });
    const bool falls = manhattan(falling.min, falling.max) >= manhattan(rising.min, rising.max);
    return falls ? std::pair(falling.min, falling.max) : std::pair(rising.min, rising.max);
}

}  // namespace

std::optional<Layout> place_sprites(const WallGrid& grid, Kind kind, Random& random) {
    Layout layout{{grid.size.width + 2, grid.size.height + 2}};
    layout.glyphs.assign(layout.size.area(), wall_glyph);
    const auto put = [&](Point at, Glyph glyph) {
        layout.glyphs[index(layout.size.cell({at.x + 1, at.y + 1}))] = glyph;
    };
    std::vector<Point> floor;
    for (std::size_t cell = 0; cell < grid.walls.size(); ++cell) {
        if (grid.walls[cell]) continue;
        floor.push_back(grid.size.point(make_id<Cell>(cell)));
        put(floor.back(), floor_glyph);
    }
    if (floor.size() < 3) return std::nullopt;

    // The shuffle settles ties, and the swap keeps either end from being favoured.
    random.shuffle(floor);
    std::pair<Point, Point> ends = furthest_apart(floor);
    if (random.chance(0.5)) std::swap(ends.first, ends.second);
    put(ends.first, avatar_glyph);
    put(ends.second, kind == Kind::Maze ? exit_glyph : rival_glyph);
    if (kind == Kind::Race) {
        std::erase(floor, ends.first);
        std::erase(floor, ends.second);
        const Point twice_middle{ends.first.x + ends.second.x, ends.first.y + ends.second.y};
        const auto from_middle = [&](Point at) {
            return manhattan({2 * at.x, 2 * at.y}, twice_middle);
        };
        put(std::ranges::min(floor, {}, from_middle), exit_glyph);
    }
    return layout;
}

}  // namespace rulewright::maze

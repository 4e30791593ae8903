#include "interpreter/platformer/obstacle.hpp"

#include <fmt/format.h>

#include "interpreter/platformer/course.hpp"
#include "interpreter/platformer/game.hpp"

namespace rulewright {
namespace platformer {
namespace {

int columns_to_go(const Level& level, Point point) {
    return std::abs(level.exit_column - point.x);
}

/// Of the cells stood on, the highest of those nearest to the exit's column.
std::optional<Point> furthest_stood_on(const Level& level, const Reach& reach) {
    std::optional<Point> furthest;
    for (std::size_t cell = 0; cell < reach.stood_on.size(); ++cell) {
        if (!reach.stood_on[cell]) continue;
        const Point point = level.size().point(make_id<Cell>(cell));
        if (!furthest || columns_to_go(level, point) < columns_to_go(level, *furthest)) {
            furthest = point;
        }
    }
    return furthest;
}

/// Whether nothing would stop a fall from here.
bool is_pit(const Level& level, Point point) {
    for (; point.y < level.size().height; ++point.y) {
        if (is_floor(level.at(point))) return false;
    }
    return true;
}

std::string count_tiles(int tiles) {
    return fmt::format("{} tile{}", tiles, tiles == 1 ? "" : "s");
}

std::string what_is_ahead(const Level& level, Point place) {
    const Direction onward = place.x < level.exit_column ? Direction::Right : Direction::Left;
    const Point next = place.moved(onward);
    if (!level.is_free(next)) {
        Point top = next;
        while (top.y >= 0 && !level.is_free(top)) --top.y;
        return fmt::format("ahead is a wall {} high", count_tiles(next.y - top.y));
    }
    int width = 0;
    for (Point over = next; level.size().contains(over) && is_pit(level, over);
         over = over.moved(onward)) {
        ++width;
    }
    if (width == 0) return "this player's moves do not reach the ground ahead";
    return fmt::format("ahead is a gap {} wide", count_tiles(width));
}

std::optional<Obstacle> obstacle_of(const Level& level, Rules rules, std::span<const Move> without,
                                    Budget& budget) {
    const Reach reach = find_reach(plan_course(level, rules, budget), without);
    if (reach.wins) return std::nullopt;
    const std::optional<Point> place = furthest_stood_on(level, reach);
    if (!place) {
        return Obstacle{level.start,
                        fmt::format("the fall from the start at column {} (row {}) is deadly",
                                    level.start.x + 1, level.start.y + 1)};
    }
    rules.enemies = false;
    const Reach unopposed = find_reach(plan_course(level, rules, budget), without);
    const bool by_enemies =
        unopposed.wins ||
        columns_to_go(level, *furthest_stood_on(level, unopposed)) < columns_to_go(level, *place);
    return Obstacle{
        *place,
        fmt::format("no play lands beyond column {} (row {}): {}", place->x + 1, place->y + 1,
                    by_enemies ? "an enemy is in the way" : what_is_ahead(level, *place))};
}

}  // namespace
}  // namespace platformer

std::optional<Obstacle> find_obstacle(const Game& game, LevelId level,
                                      std::span<const Move> without, Budget& budget) {
    const auto* levels = dynamic_cast<const platformer::PlatformerGame*>(&game);
    if (levels == nullptr) return std::nullopt;
    return platformer::obstacle_of(levels->level(level), levels->rules(), without, budget);
}

}  // namespace rulewright

#include "interpreter/platformer/obstacle.hpp"

#include <fmt/core.h>

#include "interpreter/platformer/course.hpp"
#include "interpreter/platformer/game.hpp"

namespace rulewright {
namespace platformer {
namespace {

/// Of the cells stood on, the highest of those nearest to the exit's column.
std::optional<Point> furthest_stood_on(const Level& level, const Reach& reach) {
    const auto to_go = [&](Point point) { return std::abs(level.exit_column - point.x); };
    std::optional<Point> furthest;
    for (std::size_t cell = 0; cell < reach.stood_on.size(); ++cell) {
        const Point point = level.size().point(make_id<Cell>(cell));
        if (reach.stood_on[cell] && (!furthest || to_go(point) < to_go(*furthest)))
            furthest = point;
    }
    return furthest;
}

bool has_floor(const Level& level, int column) {
    for (int y = 0; y < level.size().height; ++y) {
        if (is_floor(level.at({column, y}))) return true;
    }
    return false;
}

std::string count_tiles(int tiles) {
    return fmt::format("{} tile{}", tiles, tiles == 1 ? "" : "s");
}

std::string what_is_ahead(const Level& level, const Rules& rules, Point place) {
    const Direction onward = place.x < level.exit_column ? Direction::Right : Direction::Left;
    const Point next = place.moved(onward);
    if (!level.is_free(next)) {
        Point top = next;
        while (top.y >= 0 && !level.is_free(top)) --top.y;
        return fmt::format("a wall {} high", count_tiles(next.y - top.y));
    }
    int width = 0;
    for (Point over = next; level.size().contains(over) && !has_floor(level, over.x);
         over = over.moved(onward)) {
        ++width;
    }
    if (width > 0) return fmt::format("a gap {} wide", count_tiles(width));
    Point below = next;
    for (; level.is_free(below); below = below.moved(Direction::Down)) {
        const Tile tile = level.at(below);
        if (rules.enemies && (tile == Tile::Enemy || tile == Tile::Spiky)) return "an enemy";
        if (level.can_stand(below)) return "ground that this player's moves do not reach";
    }
    return "a pit";
}

}  // namespace
}  // namespace platformer

std::optional<Obstacle> find_obstacle(const Game& game, LevelId level,
                                      std::span<const Move> without, Budget& budget) {
    const auto* levels = dynamic_cast<const platformer::PlatformerGame*>(&game);
    if (levels == nullptr) return std::nullopt;
    const platformer::Level& tiles = levels->level(level);
    const platformer::Course course = plan_course(tiles, levels->rules(), budget);
    const platformer::Reach reach = find_reach(course, without);
    if (reach.wins) return std::nullopt;
    const std::optional<Point> place = platformer::furthest_stood_on(tiles, reach);
    if (!place) {
        return Obstacle{tiles.start, fmt::format("the fall from the start at column {} (row {}) "
                                                 "kills the player",
                                                 tiles.start.x + 1, tiles.start.y + 1)};
    }
    return Obstacle{*place, fmt::format("no play lands beyond column {} (row {}): ahead is {}",
                                        place->x + 1, place->y + 1,
                                        platformer::what_is_ahead(tiles, levels->rules(), *place))};
}

}  // namespace rulewright

#include "interpreter/platformer/obstacle.hpp"

#include <fmt/format.h>

#include "interpreter/platformer/advice.hpp"
#include "interpreter/platformer/game.hpp"

namespace rulewright {
namespace platformer {
namespace {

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

std::string place_in_words(Point point) {
    return fmt::format("column {} (row {})", point.x + 1, point.y + 1);
}

/// The floor that is nearest to the place, of those nearer to the exit.
std::optional<Point> next_floor(const Level& level, Point place) {
    const auto distance = [&](Point to) {
        return std::abs(to.x - place.x) + std::abs(to.y - place.y);
    };
    std::optional<Point> nearest;
    for (std::size_t cell = 0; cell < level.size().area(); ++cell) {
        const Point point = level.size().point(make_id<Cell>(cell));
        if (!level.can_stand(point) || columns_to_go(level, point) >= columns_to_go(level, place))
            continue;
        if (!nearest || distance(point) < distance(*nearest)) nearest = point;
    }
    return nearest;
}

std::string what_is_ahead(const Level& level, Point place) {
    const Direction onward = place.x < level.exit_column ? Direction::Right : Direction::Left;
    const Point next = place.moved(onward);
    if (!level.is_free(next)) {
        Point top = next;
        while (top.y >= 0 && !level.is_free(top)) --top.y;
        for (Point above = place; above.y >= std::max(top.y, 0); --above.y) {
            if (!level.is_free(above)) return "ahead is a wall, with a roof overhead";
        }
        return fmt::format("ahead is a wall {} high", count_tiles(next.y - top.y));
    }
    const std::optional<Point> floor = next_floor(level, place);
    if (floor && floor->y < place.y) {
        return fmt::format("the next ledge is {} across and {} up",
                           count_tiles(std::abs(floor->x - place.x)), place.y - floor->y);
    }
    int width = 0;
    for (Point over = next; level.size().contains(over) && is_pit(level, over);
         over = over.moved(onward)) {
        ++width;
    }
    if (width == 0) return "this player's moves do not reach the ground ahead";
    return fmt::format("ahead is a gap {} wide", count_tiles(width));
}

std::string cause_of(const Scenario& scenario, Point place, Budget& budget) {
    const Level& level = scenario.level;
    if (!is_open_to(level, level.start, level.exit_column)) {
        return fmt::format(
            "solid tiles wall the {} at {} off from the exit, and the model has no pipes to enter "
            "or bricks to break",
            level.start_is_guessed ? "guessed start" : "start", place_in_words(level.start));
    }
    Scenario unopposed = scenario;
    unopposed.rules.enemies = false;
    if (progress_of(unopposed, budget).columns_left < columns_to_go(level, place))
        return "an enemy is in the way";
    return what_is_ahead(level, place);
}

std::optional<Obstacle> obstacle_of(const Scenario& scenario, Budget& budget) {
    const Progress progress = progress_of(scenario, budget);
    if (progress.wins()) return std::nullopt;
    const Level& level = scenario.level;
    Obstacle obstacle{progress.furthest.value_or(level.start)};
    if (progress.furthest) {
        obstacle.words =
            fmt::format("no play lands beyond {}: {}", place_in_words(obstacle.furthest),
                        cause_of(scenario, obstacle.furthest, budget));
    } else {
        obstacle.words =
            fmt::format("the fall from the start at {} is deadly", place_in_words(level.start));
    }
    obstacle.advice = advice_for(scenario, progress, budget);
    return obstacle;
}

}  // namespace
}  // namespace platformer

std::optional<Obstacle> find_obstacle(const Game& game, LevelId level,
                                      std::span<const Move> without, Budget& budget) {
    const auto* levels = game.as_platformer();
    if (levels == nullptr) return std::nullopt;
    return platformer::obstacle_of({levels->level(level), levels->rules(), without}, budget);
}

}  // namespace rulewright

#pragma once

#include <vector>

#include "grammar/diagnostic.hpp"
#include "grammar/platformer/tiles.hpp"
#include "interpreter/game.hpp"

namespace rulewright::platformer {

inline constexpr std::size_t max_level_tiles = 250'000;

struct Level {
    Layout layout;
    std::vector<Tile> tiles;  ///< by `Cell`
    /// The player falls from here before the first move.
    Point start;
    int exit_column = 0;
    /// Neither the level nor a setting gave the start.
    bool start_is_guessed = false;

    [[nodiscard]] Size size() const { return layout.size; }
    [[nodiscard]] Tile at(Point point) const { return tiles[index(size().cell(point))]; }
    /// The top and the sides of a level are walls.
    [[nodiscard]] bool is_free(Point point) const {
        return size().contains(point) && !is_solid(at(point));
    }
    [[nodiscard]] bool can_stand(Point point) const {
        const Point below = point.moved(Direction::Down);
        return is_free(point) && size().contains(below) && is_floor(at(below));
    }
};

/// Throws `InputError`, with places counted from where the top left tile stands in its file.
[[nodiscard]] Level make_level(Layout layout, Position corner = {1, 1});

/// Moves the start to a column and a row. Without a row it goes on the column's floor. Throws
/// `InputError` if the player cannot be there.
void move_start(Level& level, std::optional<int> column, std::optional<int> row);

/// The floors of a column that no enemy is on, from the lowest up.
[[nodiscard]] std::vector<Point> floors_in(const Level& level, int column);

/// Whether a path of free tiles leads from the point to the column. If not, no jump of any size
/// gets there.
[[nodiscard]] bool is_open_to(const Level& level, Point from, int column);

}  // namespace rulewright::platformer

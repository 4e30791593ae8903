#pragma once

#include <vector>

#include "interpreter/budget.hpp"
#include "render/floor_plan.hpp"
#include "render/tiles.hpp"

namespace rulewright {

struct Image {
    Size size;
    std::vector<Colour> pixels;  ///< row by row

    [[nodiscard]] Colour at(Point point) const { return pixels[index(size.cell(point))]; }
};

/// A rectangle of a board's cells.
struct Window {
    Point corner;
    Size size;

    friend bool operator==(const Window&, const Window&) = default;
};

/// `scale` is the side of a sprite's pixel. Throws `LimitReached`.
[[nodiscard]] Image draw_image(const Tileset& tiles, const Snapshot& board, Window window,
                               int scale, Budget& budget);

inline constexpr Colour open_door_colour{125, 134, 158};
inline constexpr Colour locked_door_colour{255, 210, 60};

/// In cells: a plan's rooms are drawn with an empty cell on every side, for the doors.
[[nodiscard]] constexpr Size spread_out(Size plan) {
    return {2 * plan.width + 1, 2 * plan.height + 1};
}

[[nodiscard]] Image draw_plan(const Tileset& tiles, const Snapshot& board, const FloorPlan& plan,
                              int scale, Budget& budget);

/// The square of the distance between two colours.
[[nodiscard]] int colour_distance(Colour a, Colour b);

}  // namespace rulewright

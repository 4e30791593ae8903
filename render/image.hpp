#pragma once

#include <vector>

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

/// `scale` is the side of a sprite's pixel.
[[nodiscard]] Image draw_image(const Tileset& tiles, const Snapshot& board, Window window,
                               int scale);

/// The square of the distance between two colours.
[[nodiscard]] int colour_distance(Colour a, Colour b);

}  // namespace rulewright

#include "render/image.hpp"

#include <algorithm>

namespace rulewright {

Image draw_image(const Tileset& tiles, const Snapshot& board, Window window, int scale) {
    constexpr int side = sprite_side;
    const std::vector<Stack> stacks = stacks_of(board);
    Image image{{window.size.width * side * scale, window.size.height * side * scale}, {}};
    image.pixels.reserve(image.size.area());
    std::vector<Tile> row;
    for (int y = 0; y < window.size.height; ++y) {
        row.clear();
        for (int x = 0; x < window.size.width; ++x) {
            const Cell cell = board.size.cell({window.corner.x + x, window.corner.y + y});
            row.push_back(tiles.tile(stacks[index(cell)]));
        }
        for (int line = 0; line < side * scale; ++line) {
            for (const Tile& tile : row) {
                const auto pixels = tile.begin() + line / scale * side;
                for (int x = 0; x < side; ++x) {
                    std::fill_n(std::back_inserter(image.pixels), scale, pixels[x]);
                }
            }
        }
    }
    return image;
}

int colour_distance(Colour a, Colour b) {
    const auto square = [](int difference) { return difference * difference; };
    return square(a.red - b.red) + square(a.green - b.green) + square(a.blue - b.blue);
}

}  // namespace rulewright

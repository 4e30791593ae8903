#include "render/image.hpp"

#include <algorithm>
#include <cmath>

namespace rulewright {

Image draw_image(const Tileset& tiles, const Snapshot& board, Window window, int scale,
                 Budget& budget) {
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
            budget.spend(static_cast<std::uint64_t>(image.size.width));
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

Image draw_plan(const Tileset& tiles, const Snapshot& board, const FloorPlan& plan, int scale,
                Budget& budget) {
    const auto spread = [&](Cell room) {
        const Point at = plan.rooms[index(room)].at;
        return Point{2 * at.x + 1, 2 * at.y + 1};
    };
    Snapshot rooms{spread_out(plan.size), board.cells};
    for (std::vector<Cell>& cells : rooms.cells) {
        for (Cell& cell : cells) cell = rooms.size.cell(spread(cell));
    }
    Image image = draw_image(tiles, rooms, {{}, rooms.size}, scale, budget);

    const std::vector<Stack> stacks = stacks_of(rooms);
    const int side = scale * static_cast<int>(sprite_side);
    const int thickness = (scale + 1) / 2;
    const auto dab = [&](Point corner, Colour colour) {
        for (int i = 0; i < thickness * thickness; ++i) {
            const Point pixel{corner.x + i % thickness, corner.y + i / thickness};
            if (stacks[index(rooms.size.cell({pixel.x / side, pixel.y / side}))].empty()) {
                image.pixels[index(image.size.cell(pixel))] = colour;
            }
        }
    };
    for (const FloorPlan::Door& door : plan.doors) {
        const Point from = spread(door.from);
        const Point to = spread(door.to);
        const int steps = side * (std::abs(to.x - from.x) + std::abs(to.y - from.y));
        for (int step = 0; step < steps; ++step) {
            if (!door.two_way && step / (2 * thickness) % 2 == 1) continue;  // dashed
            const double along = static_cast<double>(step) / steps;
            const double x =
                std::lerp(from.x, to.x, along) + 8 * along * (1 - along) * plan.bow(door);
            const double y = std::lerp(from.y, to.y, along);
            dab({static_cast<int>((x + 0.5) * side) - thickness / 2,
                 static_cast<int>((y + 0.5) * side) - thickness / 2},
                door.key.empty() ? open_door_colour : locked_door_colour);
        }
    }
    return image;
}

int colour_distance(Colour a, Colour b) {
    const auto square = [](int difference) { return difference * difference; };
    return square(a.red - b.red) + square(a.green - b.green) + square(a.blue - b.blue);
}

}  // namespace rulewright

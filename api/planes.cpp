#include "api/planes.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/checks.hpp"
#include "api/render.hpp"
#include "render/picture.hpp"
#include "render/png.hpp"

namespace rulewright::api {

std::vector<std::uint8_t> planes_of(const Snapshot& board) {
    const std::size_t area = board.size.area();
    std::vector<std::uint8_t> planes(board.cells.size() * area);
    for (std::size_t object = 0; object < board.cells.size(); ++object) {
        for (const Cell cell : board.cells[object]) planes[object * area + index(cell)] = 1;
    }
    return planes;
}

Snapshot board_of_planes(const Game& game, Size size, std::span<const std::uint8_t> planes) {
    const std::size_t objects = game.info().objects.size();
    if (size.width < 1 || size.height < 1 || planes.size() != objects * size.area()) {
        throw InputError(
            fmt::format("a board of this game has {} planes, each of at least one cell", objects));
    }
    // A dungeon's cells are its rooms, so its boards have only one size.
    Budget budget;
    if (has_rooms(game) && size != game.world(LevelId{}, {}, budget)->info().size)
        throw InputError("the board does not have a cell for each of the dungeon's rooms");
    Snapshot board{size, std::vector<std::vector<Cell>>(objects)};
    for (std::size_t byte = 0; byte < planes.size(); ++byte) {
        if (planes[byte] != 0)
            board.cells[byte / size.area()].push_back(make_id<Cell>(byte % size.area()));
    }
    return board;
}

Image draw_board(const Game& game, const Snapshot& board, std::optional<int> scale) {
    require_within("the scale", static_cast<std::uint64_t>(std::max(scale.value_or(1), 0)),
                   scale_range);
    Budget unlimited;
    return board_image(game, board, {.scale = scale}, unlimited);
}

std::string draw_board_png(const Game& game, const Snapshot& board, std::optional<int> scale) {
    Budget unlimited;
    return encode_png(draw_board(game, board, scale), unlimited);
}

}  // namespace rulewright::api

#include "render/board.hpp"

#include <algorithm>

namespace rulewright {

std::vector<Stack> stacks_of(const Snapshot& board) {
    std::vector<Stack> stacks(board.size.area());
    for (std::size_t object = 0; object < board.cells.size(); ++object) {
        for (const Cell cell : board.cells[object]) {
            stacks.at(index(cell)).push_back(make_id<ObjectId>(object));
        }
    }
    return stacks;
}

bool is_picture(const GameInfo& game, Size size) {
    const auto has_sprite = [](const ObjectInfo& object) { return object.sprite.has_value(); };
    return size.height > 1 || std::ranges::any_of(game.objects, has_sprite);
}

}  // namespace rulewright

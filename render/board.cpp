#include "render/board.hpp"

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

}  // namespace rulewright

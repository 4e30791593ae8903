#pragma once

#include <vector>

#include "interpreter/game_info.hpp"
#include "interpreter/play.hpp"

namespace rulewright {

/// The objects on one cell, lowest first.
using Stack = std::vector<ObjectId>;

/// By `Cell`.
[[nodiscard]] std::vector<Stack> stacks_of(const Snapshot& board);

/// False where cells are rooms that lie in no order, and so read best as lists of names.
[[nodiscard]] bool is_picture(const GameInfo& game, Size size);

}  // namespace rulewright

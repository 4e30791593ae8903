#pragma once

#include <vector>

#include "interpreter/play.hpp"

namespace rulewright {

/// The objects on one cell, lowest first.
using Stack = std::vector<ObjectId>;

/// By `Cell`.
[[nodiscard]] std::vector<Stack> stacks_of(const Snapshot& board);

}  // namespace rulewright

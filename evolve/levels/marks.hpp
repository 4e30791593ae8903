#pragma once

#include <span>
#include <string>
#include <vector>

#include "interpreter/game.hpp"

/// Reading the arguments of `--keep` and `--keep-count`. Both functions throw `InputError`.
namespace rulewright::evolve {

/// Each mark is a cell `3,2`, a rectangle `1,1-4,2`, or an object's name for the cells it is on.
[[nodiscard]] std::vector<Point> marked_cells(const GridGame& game, const Layout& layout,
                                              std::span<const std::string> marks);

/// Each is an object's name, or `all`.
[[nodiscard]] std::vector<ObjectId> marked_objects(const Game& game,
                                                   std::span<const std::string> names);

}  // namespace rulewright::evolve

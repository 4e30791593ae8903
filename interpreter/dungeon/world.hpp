#pragma once

#include <memory>
#include <vector>

#include "grammar/dungeon/parser.hpp"
#include "interpreter/game.hpp"

namespace rulewright::dungeon {

/// What the Worlds of one dungeon share.
struct Model {
    Dungeon dungeon;
    WorldInfo info;
    Tokens token_limit = 0;
    /// The place of each cell.
    std::vector<std::size_t> rooms;
    /// The cell of each place. A key's places are shown in the first room that involves the key.
    std::vector<Cell> cells;
    /// By place: the transitions whose first input it is. One more list at the end has those
    /// without inputs.
    std::vector<std::vector<std::size_t>> consumers;
};

[[nodiscard]] std::unique_ptr<World> make_world(std::shared_ptr<const Model> model,
                                                const WorldOptions& options, Budget& budget);

}  // namespace rulewright::dungeon

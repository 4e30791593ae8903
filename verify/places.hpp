#pragma once

#include "search/graph/state_graph.hpp"

/// Where on the board the player gets to.
namespace rulewright {

/// The cells that are not walls, nor outside the walls. Ascending.
[[nodiscard]] std::vector<Cell> open_cells(World& world);

/// Those of the cells that the player is on in no state of the graph.
[[nodiscard]] std::vector<Cell> never_reached(const StateGraph& states, std::vector<Cell> cells,
                                              Budget& budget);

/// By `Cell`: how many moves leave the player there and turn a live state into a dead one.
[[nodiscard]] std::vector<std::uint64_t> fatal_moves(const StateGraph& states,
                                                     const std::vector<bool>& live, Budget& budget);

}  // namespace rulewright

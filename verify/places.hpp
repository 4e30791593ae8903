#pragma once

#include "interpreter/game_info.hpp"
#include "search/graph/state_graph.hpp"

/// Where on the board the player gets to.
namespace rulewright {

/// Those of the cells that the player is on in no state of the graph.
[[nodiscard]] std::vector<Cell> never_reached(const StateGraph& states, std::vector<Cell> cells,
                                              Budget& budget);

/// The cells that the player never stands on, other than walls and what lies outside them.
/// Ascending. Besides the walls that the game names, an object counts as a wall if the player comes
/// up to one but never enters a cell that one started on. Objects in the win conditions never count
/// as walls.
[[nodiscard]] std::vector<Cell> unreached_cells(const StateGraph& states, const GameInfo& game,
                                                Budget& budget);

/// By `Cell`: how many moves leave the player there and turn a live state into a dead one.
[[nodiscard]] std::vector<std::uint64_t> fatal_moves(const StateGraph& states,
                                                     const std::vector<bool>& live, Budget& budget);

}  // namespace rulewright

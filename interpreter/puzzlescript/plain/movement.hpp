#pragma once

#include "interpreter/puzzlescript/plain/rewriter.hpp"

namespace rulewright::puzzlescript {

/// Gives the player's layers the motion. Returns the cells where the player is.
std::vector<Cell> give_input(const Program& program, Board& board, Motion input);

/// Moves all that can move, then clears every motion. Returns the rigid groups that had directed
/// something which could not move.
RigidGroups resolve_movement(const Program& program, Board& board, Budget& budget);

}  // namespace rulewright::puzzlescript

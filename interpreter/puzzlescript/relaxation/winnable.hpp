#pragma once

#include "interpreter/puzzlescript/plain/engine.hpp"

/// Proving without a search that a level cannot be won.
///
/// `possibilities.hpp` finds where each object may ever be, and where it may move. From that
/// follow the cells that each piece may reach. A level is lost if a win condition needs a piece
/// where none can come, or needs more pieces than can be shared out among its places.
namespace rulewright::puzzlescript::relaxation {

/// False is a proof that no play wins without firing a `banned` rule, and true proves nothing. It
/// is always true of a board of more than 256 cells. Throws `LimitReached`.
[[nodiscard]] bool may_be_won(const Program& program, const Situation& start,
                              std::span<const RuleId> banned, Budget& budget);

}  // namespace rulewright::puzzlescript::relaxation

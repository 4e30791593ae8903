#pragma once

#include "verify/winning_plays.hpp"

namespace rulewright {

/// A solution that is really different from `first`, not just reordered or with a detour. Either it
/// does without some change that `first` makes to the board, or it takes another route: its steps
/// on the cells that `first` enters number at most half of those cells. Empty if there is none.
[[nodiscard]] std::optional<Path> different_solution(const StateGraph& states,
                                                     const WinningPlays& plays, const Path& first,
                                                     Budget& budget);

}  // namespace rulewright

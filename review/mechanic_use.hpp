#pragma once

#include "review/reviewed_level.hpp"

namespace rulewright {

/// Decides as many of the undecided mechanics as the limits allow, given any win of the level.
/// Throws `LimitReached` if they do not even allow that win to be played.
void settle_mechanics(const ReviewedLevel& level, const Moves& win, std::vector<MechanicUse>& uses,
                      Budget& budget);

}  // namespace rulewright

#pragma once

#include "review/reviewed_level.hpp"

namespace rulewright {

/// Decides as many of the undecided mechanics as the limits allow, given any win of the level.
/// Returns false if one was left undecided for lack of time. Throws `LimitReached` if the limits do
/// not even allow that win to be played.
[[nodiscard]] bool settle_mechanics(const ReviewedLevel& level, const Moves& win,
                                    std::vector<MechanicUse>& uses, Budget& budget);

}  // namespace rulewright

#pragma once

#include "interpreter/vgdl/level.hpp"
#include "interpreter/vgdl/survey.hpp"

namespace rulewright::vgdl {

/// Fills in a `WorldInfo`, apart from the limit on moves. The player, goals and walls are guessed
/// from the rules.
[[nodiscard]] WorldInfo describe_level(const Level& level, const Survey& survey);

}  // namespace rulewright::vgdl

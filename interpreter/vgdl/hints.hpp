#pragma once

#include "interpreter/vgdl/level.hpp"
#include "interpreter/vgdl/type_analysis.hpp"

namespace rulewright::vgdl {

/// Fills in a `WorldInfo`, apart from the limit on moves. The player, goals and walls are guessed
/// from the rules.
[[nodiscard]] WorldInfo describe_level(const Level& level, const TypeAnalysis& analysis);

}  // namespace rulewright::vgdl

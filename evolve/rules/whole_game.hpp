#pragma once

#include "evolve/rules/studio.hpp"

namespace rulewright::evolve {

/// The design as a game to hand to a player: with a title, a credit and a sentence for each rule.
[[nodiscard]] Result make_whole(Design design, const std::string& title, const Studio& studio);

}  // namespace rulewright::evolve

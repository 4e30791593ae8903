#pragma once

#include "evolve/script/context.hpp"

namespace rulewright::evolve {

/// The design as a game to hand to a player: the author's text with the least edit, and with a
/// title, a credit and a message that brings in each new mechanic.
[[nodiscard]] Result make_whole(const Design& design, const std::string& title,
                                const DesignContext& context);

}  // namespace rulewright::evolve

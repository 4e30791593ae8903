#pragma once

#include "evolve/script/context.hpp"

namespace rulewright::evolve {

/// Makes the design into a playable game. That is the author's text with the least possible edit,
/// plus a title, a credit and a message that introduces each new mechanic.
[[nodiscard]] Result make_playable_game(const Design& design, const std::string& title,
                                        const DesignContext& context);

}  // namespace rulewright::evolve

#pragma once

#include "interpreter/puzzlescript/decoration/core.hpp"

namespace rulewright::puzzlescript::decoration {

/// Whether it is proved that decoration comes to rest, if turns without input go on while the core
/// stands still. Shadows and animations that run once do. A flickering candle does not, and would
/// keep `again` going for ever.
[[nodiscard]] bool decoration_settles(const lanes::Outline& whole, const Core& core);

}  // namespace rulewright::puzzlescript::decoration

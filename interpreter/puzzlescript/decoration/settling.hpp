#pragma once

#include "interpreter/puzzlescript/decoration/core.hpp"

namespace rulewright::puzzlescript::decoration {

/// Whether it is proved that decoration comes to rest, if turns without input go on while the core
/// stands still. Shadows and animations that run once do. A flickering candle does not, and would
/// keep `again` going for ever. `has_no_choices` says that no draw of the core has a choice to
/// make.
[[nodiscard]] bool decoration_settles(const lanes::Outline& whole, const Core& core,
                                      bool has_no_choices);

}  // namespace rulewright::puzzlescript::decoration

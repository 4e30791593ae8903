#pragma once

#include "grammar/vgdl/syntax.hpp"
#include "interpreter/vgdl/rules.hpp"

namespace rulewright::vgdl {

/// A shape in the type's `color`, if it has one. GVGAI's `img` files are not ours to show.
[[nodiscard]] std::optional<rulewright::Sprite> picture_of(const Call& call,
                                                           const SpriteType& type);

}  // namespace rulewright::vgdl

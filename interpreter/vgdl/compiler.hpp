#pragma once

#include "grammar/vgdl/syntax.hpp"
#include "interpreter/vgdl/rules.hpp"
#include "interpreter/vgdl/sprite_names.hpp"

namespace rulewright::vgdl {

/// The result is of no use if an error is found. May throw `InputError`.
[[nodiscard]] Rules compile(const Description& description, Diagnostics& found);

/// The two larger parts of `compile`.
void compile_sprites(const SpriteNames& names, Rules& rules, Diagnostics& found);
void compile_interactions(const std::vector<Interaction>& interactions, const SpriteNames& names,
                          Rules& rules, Diagnostics& found);

}  // namespace rulewright::vgdl

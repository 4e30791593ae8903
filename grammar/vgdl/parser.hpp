#pragma once

#include "grammar/source.hpp"
#include "grammar/vgdl/syntax.hpp"

namespace rulewright::vgdl {

/// Whether a line of the text is `BasicGame ...` or `SpriteSet`.
[[nodiscard]] bool has_vgdl_heading(const Source& source);

/// Reads the form of a description, not what its names mean. Throws `InputError`.
[[nodiscard]] Description parse(const Source& source);

}  // namespace rulewright::vgdl

#pragma once

#include "grammar/vgdl/syntax.hpp"

/// py-vgdl, the first implementation of VGDL, has the same syntax as GVGAI but other defaults.
namespace rulewright::vgdl {

/// Whether the game's first line has a parameter that only py-vgdl knows.
[[nodiscard]] bool has_py_vgdl_parameter(const Description& description);

/// Spells out the parameters that py-vgdl takes for granted and GVGAI does not.
void add_py_vgdl_defaults(Description& description);

}  // namespace rulewright::vgdl

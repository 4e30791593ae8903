#pragma once

#include "search/method.hpp"

namespace rulewright {

/// Goes for any solution. Several orders of expansion take turns over one set of states, so a
/// level needs only one of them to suit it, and each builds on what the others have reached.
[[nodiscard]] std::unique_ptr<Method> make_explorer(World& world);

}  // namespace rulewright

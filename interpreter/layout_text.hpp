#pragma once

#include <string>

#include "interpreter/game.hpp"

namespace rulewright {

/// A line for each row, each with its newline.
[[nodiscard]] std::string format_layout(const Layout& layout);

}  // namespace rulewright

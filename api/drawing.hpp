#pragma once

#include "interpreter/layout_text.hpp"
#include "render/screen.hpp"
#include "render/terminal.hpp"
#include "render/text.hpp"

/// Boards as text, and the terminal, for front ends that draw in one.
namespace rulewright::api {

using rulewright::board_text;
using rulewright::format_layout;
using rulewright::outcome_name;
using rulewright::Screen;
using rulewright::Terminal;

}  // namespace rulewright::api

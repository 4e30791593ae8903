#pragma once

#include <span>
#include <string>

#include "api/game.hpp"

namespace rulewright::cli {

/// Numbered moves say nothing by themselves, so each gets a newline, the indent and its meaning.
[[nodiscard]] std::string numbered_move_lines(std::span<const Move> moves,
                                              std::span<const MoveInfo> known,
                                              std::string_view indent);

}  // namespace rulewright::cli

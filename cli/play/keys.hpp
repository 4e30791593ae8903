#pragma once

#include <optional>
#include <span>
#include <string>

#include "api/drawing.hpp"

namespace rulewright::cli {

[[nodiscard]] std::optional<Move> move_of(Key key);

/// The game's own words for it, or else `up`, `action`...
[[nodiscard]] std::string move_words(Move move, std::span<const MoveInfo> known);

/// The line that lists the keys, for a level with these moves.
[[nodiscard]] std::string key_help(std::span<const MoveInfo> known);

}  // namespace rulewright::cli

#pragma once

#include <string>
#include <vector>

#include "grammar/source.hpp"

namespace rulewright::platformer {

struct LevelText {
    /// From the top. All are equally long and hold only tiles.
    std::vector<std::string> rows;
    /// Of the top left tile.
    Position at;
};

/// Blank lines separate levels, and there is at least one. Throws `InputError`.
[[nodiscard]] std::vector<LevelText> parse_levels(const Source& source);

}  // namespace rulewright::platformer

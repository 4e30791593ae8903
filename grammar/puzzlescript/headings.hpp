#pragma once

#include <map>
#include <string>
#include <string_view>

#include "grammar/puzzlescript/keywords.hpp"

namespace rulewright::puzzlescript {

/// In capitals, as files have it.
[[nodiscard]] std::string heading_of(Section section);

/// The first line that each heading stands on. It takes any text, and does not follow comments.
[[nodiscard]] std::map<Section, Position> find_headings(std::string_view text);

}  // namespace rulewright::puzzlescript

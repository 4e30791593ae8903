#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rulewright::puzzlescript {

/// The game inside a web page that the official editor exported, if the text is such a page.
[[nodiscard]] std::optional<std::string> game_in_page(std::string_view text);

}  // namespace rulewright::puzzlescript

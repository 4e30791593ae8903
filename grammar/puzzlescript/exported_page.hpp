#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rulewright::puzzlescript {

/// The game inside a web page that the official editor exported, if the text is such a page.
[[nodiscard]] std::optional<std::string> game_in_page(std::string_view text);

[[nodiscard]] bool is_web_page(std::string_view text);

/// Whether the text is a web page that runs the official engine, with or without a game's source.
[[nodiscard]] bool is_engine_page(std::string_view text);

}  // namespace rulewright::puzzlescript

#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rulewright {

/// Bytes that are not UTF-8 become U+FFFD.
[[nodiscard]] std::u32string to_code_points(std::string_view utf8);
[[nodiscard]] std::string to_utf8(std::u32string_view code_points);
[[nodiscard]] std::string to_utf8(char32_t code_point);

[[nodiscard]] std::string lower_case(std::string_view utf8);

/// The text with nothing in it that a terminal would obey. Tabs and line breaks become spaces.
[[nodiscard]] std::string printable(std::string_view utf8);

/// Columns that the text takes on a terminal.
[[nodiscard]] std::size_t display_width(std::string_view utf8);

/// A final newline ends the last line; it does not start another.
[[nodiscard]] std::vector<std::string_view> split_lines(std::string_view text);

[[nodiscard]] std::string_view trim(std::string_view text);

}  // namespace rulewright

#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rulewright::puzzlescript {

/// Where in a file a word stands.
enum class ExtensionSite { Prelude, Heading, Object, Layer, Rule, Level };

/// If the word, in any case, belongs to PuzzleScript Plus or Next there: an error that says so.
[[nodiscard]] std::optional<std::string> missing_extension(ExtensionSite site,
                                                           std::string_view word);

}  // namespace rulewright::puzzlescript

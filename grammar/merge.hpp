#pragma once

#include <optional>
#include <string>
#include <string_view>

namespace rulewright {

/// A text with both sets of changes that were made to `base`, as `diff3` merges them. Empty if the
/// two changed the same or adjacent lines in different ways.
[[nodiscard]] std::optional<std::string> merge_texts(std::string_view base, std::string_view mine,
                                                     std::string_view theirs);

}  // namespace rulewright

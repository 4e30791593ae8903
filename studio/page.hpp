#pragma once

#include <optional>
#include <string_view>

namespace rulewright::studio {

/// A file of `studio/page/` or of CodeMirror. The build puts them all into the program.
[[nodiscard]] std::optional<std::string_view> page_file(std::string_view name);

}  // namespace rulewright::studio

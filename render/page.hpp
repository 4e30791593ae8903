#pragma once

#include <string_view>

namespace rulewright {

/// The files of `render/page/` as one page, with `{{data}}` where a report's JSON goes.
/// The build writes its definition.
[[nodiscard]] std::string_view report_page();

}  // namespace rulewright

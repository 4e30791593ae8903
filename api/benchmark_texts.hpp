#pragma once

#include <string_view>
#include <vector>

namespace rulewright::api {

/// Three of our games, which `cmake/parts/benchmark.cmake` builds into the library.
[[nodiscard]] std::vector<std::string_view> benchmark_texts();

}  // namespace rulewright::api

#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "grammar/text.hpp"
#include "interpreter/budget.hpp"

/// Phrases that reports and front ends share. `grammar/text.hpp` adds `printable` and its like.
namespace rulewright::api {

/// "the time limit was reached (--time)".
[[nodiscard]] std::string describe_limit(Limit limit);

/// 1234567 as "1,234,567".
[[nodiscard]] std::string with_commas(std::uint64_t number);
/// "1 move", "2 moves".
[[nodiscard]] std::string counted(std::uint64_t count, std::string_view noun);

}  // namespace rulewright::api

#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "api/values.hpp"

/// Checks and defaults of the options that many calls have. Each check throws `InputError`.
namespace rulewright::api {

/// The name is the option's, for the message.
void require_within(std::string_view name, std::uint64_t value, Range range);
void require_number(std::string_view name, double value, double highest);
void require_size(Size size);

/// The limits with the default cap on memory and, if they give no time, with this one.
[[nodiscard]] Limits checked_limits(Limits limits, std::optional<Seconds> default_time = {});
/// No more than can run at once, and for 0 as many as that.
[[nodiscard]] unsigned checked_threads(unsigned threads);

[[nodiscard]] bool is_interrupted(const Limits& limits);

}  // namespace rulewright::api

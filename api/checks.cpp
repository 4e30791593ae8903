#include "api/checks.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "search/machine.hpp"

namespace rulewright::api {

void require_within(std::string_view name, std::uint64_t value, Range range) {
    if (value < range.low) throw InputError(fmt::format("{} must be at least {}", name, range.low));
    if (value > range.high)
        throw InputError(fmt::format("{} must be at most {}", name, range.high));
}

void require_number(std::string_view name, double value, double highest) {
    if (value >= 0 && value <= highest) return;
    throw InputError(fmt::format("{} must be a number from 0 to {}", name, highest));
}

void require_size(Size size) {
    for (const int side : {size.width, size.height})
        require_within("each side", static_cast<std::uint64_t>(std::max(side, 0)), side_range);
}

Limits checked_limits(Limits limits, std::optional<Seconds> default_time) {
    // Asked this way round, the test also turns down a time that is not a number.
    if (limits.time && !(limits.time->count() > 0)) throw InputError("the time must be above 0");
    if (!limits.time) limits.time = default_time;
    if (limits.states) require_within("the limit on states", *limits.states, {});
    if (!limits.memory) limits.memory = available_memory() / 2;
    require_within("the limit on memory", *limits.memory, {});
    // The cap is on the whole process, and the program itself takes this much.
    constexpr std::size_t own_bytes = std::size_t{20} << 20;
    *limits.memory -= std::min(*limits.memory / 2, own_bytes);
    return limits;
}

unsigned checked_threads(unsigned threads) {
    if (threads == 0) return available_threads();
    require_within("threads", threads, thread_range);
    return usable_threads(threads);
}

bool is_interrupted(const Limits& limits) {
    return limits.interrupt != nullptr && *limits.interrupt;
}

}  // namespace rulewright::api

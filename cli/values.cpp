#include "cli/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <optional>

#include "grammar/diagnostic.hpp"
#include "grammar/text.hpp"

namespace rulewright::cli {
namespace {

using Units = std::initializer_list<std::pair<std::string_view, double>>;

/// A finite number, not below zero, times the unit after it.
std::optional<double> quantity(const std::string& text, Units units) {
    constexpr double largest = 1e18;
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error != std::errc{}) return std::nullopt;
    const std::string unit = lower_case(trim(end));
    for (const auto& [name, factor] : units) {
        if (name == unit && number >= 0 && number * factor < largest) return number * factor;
    }
    return std::nullopt;
}

}  // namespace

std::uint64_t parse_count(const std::string& text, std::uint64_t low, std::uint64_t high) {
    std::uint64_t count = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), count);
    if (error == std::errc{} && *end == '\0' && count >= low && count <= high) return count;
    const bool bounded = high < std::numeric_limits<int>::max() || count > high;
    throw InputError(fmt::format("\"{}\" is not a whole number from {} {}", text, low,
                                 bounded ? fmt::format("to {}", high) : "up"));
}

double parse_number(const std::string& text, double low, double high) {
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    if (error == std::errc{} && *end == '\0' && number >= low && number <= high) return number;
    throw InputError(fmt::format("\"{}\" is not a number from {} to {}", text, low, high));
}

Seconds parse_duration(const std::string& text) {
    const auto seconds = quantity(text, {{"", 1}, {"s", 1}, {"ms", 1e-3}, {"m", 60}, {"h", 3600}});
    if (seconds && *seconds > 0) return Seconds(*seconds);
    throw InputError(fmt::format("\"{}\" is not a time such as 10, 250ms or 5m", text));
}

std::size_t parse_bytes(const std::string& text) {
    const auto bytes = quantity(text, {{"", 1},
                                       {"k", 0x1p10},
                                       {"kb", 0x1p10},
                                       {"m", 0x1p20},
                                       {"mb", 0x1p20},
                                       {"g", 0x1p30},
                                       {"gb", 0x1p30},
                                       {"t", 0x1p40},
                                       {"tb", 0x1p40}});
    if (bytes && *bytes >= 1) return static_cast<std::size_t>(*bytes);
    throw InputError(fmt::format("\"{}\" is not an amount of memory such as 512M or 4G", text));
}

Size parse_size(const std::string& text) {
    constexpr std::uint64_t longest_side = 1000;
    const std::size_t cross = text.find_first_of("xX");
    if (cross == std::string::npos) {
        throw InputError(fmt::format("\"{}\" is not a size such as 9x7", text));
    }
    return {static_cast<int>(parse_count(text.substr(0, cross), 1, longest_side)),
            static_cast<int>(parse_count(text.substr(cross + 1), 1, longest_side))};
}

std::size_t parse_choice(const std::string& text, const std::vector<std::string>& names) {
    const auto found = std::ranges::find(names, lower_case(text));
    if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
    throw InputError(fmt::format("\"{}\" is not one of {}{}", text, fmt::join(names, ", "),
                                 did_you_mean(text, names)));
}

Command::Reader number_into(double& target, double low, double high) {
    return
        [&target, low, high](const std::string& text) { target = parse_number(text, low, high); };
}

}  // namespace rulewright::cli

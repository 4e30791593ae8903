#include "api/values.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>
#include <optional>
#include <sstream>

#include "api/text.hpp"

namespace rulewright::api {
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

std::uint64_t parse_count(const std::string& text, Range range) {
    const auto [low, high] = range;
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
    const std::size_t cross = text.find_first_of("xX");
    if (cross == std::string::npos) {
        throw InputError(fmt::format("\"{}\" is not a size such as 9x7", text));
    }
    return {static_cast<int>(parse_count(text.substr(0, cross), side_range)),
            static_cast<int>(parse_count(text.substr(cross + 1), side_range))};
}

std::size_t parse_choice(const std::string& text, const std::vector<std::string>& names) {
    const auto found = std::ranges::find(names, lower_case(text));
    if (found != names.end()) return static_cast<std::size_t>(found - names.begin());
    throw InputError(fmt::format("\"{}\" is not one of {}{}", text, fmt::join(names, ", "),
                                 did_you_mean(text, names)));
}

std::vector<std::size_t> parse_numbers(const std::string& text) {
    std::vector<std::size_t> numbers;
    std::istringstream parts(text + ',');
    for (std::string part; std::getline(parts, part, ',');)
        numbers.push_back(parse_count(part, {1, largest_number}));
    return numbers;
}

void require_seed(const std::string& seed) {
    if (seed.empty()) throw InputError("a seed cannot be empty");
}

Choices<Engine> engine_choices() {
    return {{"fastest", Engine::Fastest},   {"plain", Engine::Plain},
            {"lanes64", Engine::Lanes64},   {"lanes128", Engine::Lanes128},
            {"lanes256", Engine::Lanes256}, {"lanes512", Engine::Lanes512}};
}

LevelList LevelList::parse(const std::string& text) {
    LevelList levels;
    std::istringstream parts(text + ',');
    for (std::string part; std::getline(parts, part, ',');) {
        const std::size_t dash = part.find('-', 1);
        const std::size_t first = parse_count(part.substr(0, dash), {1, largest_number});
        levels.add(first, dash == std::string::npos
                              ? first
                              : parse_count(part.substr(dash + 1), {first, largest_number}));
    }
    return levels;
}

void LevelList::add(std::size_t first, std::size_t last) {
    if (first == 0) throw InputError("there is no level 0: levels count from 1");
    if (last < first) throw InputError(fmt::format("the levels {}-{} run backwards", first, last));
    ranges_.emplace_back(first, last);
}

std::vector<LevelId> LevelList::chosen(const Game& game) const {
    if (game.level_count() == 0) throw InputError("the game has no level; give some with --levels");
    std::vector<LevelId> levels;
    std::vector<bool> taken(game.level_count());
    for (const auto& [first, last] : !empty() ? ranges_ : decltype(ranges_){{1, taken.size()}}) {
        if (last > taken.size()) {
            throw InputError(fmt::format("--level: there is no level {}; the game has {}", last,
                                         counted(taken.size(), "level")));
        }
        for (std::size_t level = first - 1; level < last; ++level) {
            if (!taken[level]) levels.push_back(make_id<LevelId>(level));
            taken[level] = true;
        }
    }
    return levels;
}

LevelId LevelList::one(const Game& game) const {
    const std::vector<LevelId> levels = chosen(game);
    if (!empty() && levels.size() > 1) throw InputError("--level: this command takes one level");
    game.require_playable(levels.front());
    return levels.front();
}

}  // namespace rulewright::api

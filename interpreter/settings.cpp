#include "interpreter/settings.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <charconv>

#include "grammar/diagnostic.hpp"
#include "grammar/text.hpp"

namespace rulewright {

Settings::Settings(std::span<const std::string> given, const std::vector<std::string>& known) {
    for (const std::string_view setting : given) {
        const std::size_t equals = setting.find('=');
        const std::string name = lower_case(trim(setting.substr(0, equals)));
        if (std::ranges::count(known, name) == 0) {
            throw InputError(fmt::format("--set: \"{}\" is not among this game's settings ({}){}",
                                         name, fmt::join(known, ", "), did_you_mean(name, known)));
        }
        if (equals == std::string_view::npos) {
            throw InputError(fmt::format("--set: {0} needs a value, as in {0}=VALUE", name));
        }
        values_[name] = trim(setting.substr(equals + 1));
    }
}

std::optional<std::string> Settings::text(const std::string& name) const {
    const auto found = values_.find(name);
    return found == values_.end() ? std::nullopt : std::optional(found->second);
}

std::optional<int> Settings::number(const std::string& name, int low, int high) const {
    const std::optional<std::string> value = text(name);
    if (!value) return std::nullopt;
    int number = 0;
    const auto [end, error] = std::from_chars(value->data(), value->data() + value->size(), number);
    if (error != std::errc{} || *end != '\0' || number < low || number > high) {
        throw InputError(fmt::format("--set: {} takes a whole number from {} to {}, not \"{}\"",
                                     name, low, high, *value));
    }
    return number;
}

std::string Settings::choice(const std::string& name,
                             const std::vector<std::string>& choices) const {
    std::string value = lower_case(text(name).value_or(choices.front()));
    if (std::ranges::count(choices, value) == 0) {
        throw InputError(
            fmt::format("--set: {} is {}, not \"{}\"", name, fmt::join(choices, " or "), value));
    }
    return value;
}

}  // namespace rulewright

#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "cli/command.hpp"
#include "interpreter/budget.hpp"
#include "interpreter/grid.hpp"

/// The values that flags take. Each parser throws `InputError`.
namespace rulewright::cli {

[[nodiscard]] std::uint64_t parse_count(const std::string& text, std::uint64_t low,
                                        std::uint64_t high);
[[nodiscard]] double parse_number(const std::string& text, double low, double high);
/// `10`, `250ms`, `5m`, `2h`.
[[nodiscard]] Seconds parse_duration(const std::string& text);
/// `4G`, `512M`, `64K` or bytes.
[[nodiscard]] std::size_t parse_bytes(const std::string& text);
/// `9x7`.
[[nodiscard]] Size parse_size(const std::string& text);
/// The position of the text among the names.
[[nodiscard]] std::size_t parse_choice(const std::string& text,
                                       const std::vector<std::string>& names);

/// Readers that store into a variable, which must outlive the parsing.
template <class Text>
[[nodiscard]] Command::Reader text_into(Text& target) {
    return [&target](const std::string& text) { target = text; };
}

template <class Count>
[[nodiscard]] Command::Reader count_into(Count& target, std::uint64_t low = 1,
                                         std::uint64_t high = std::numeric_limits<Count>::max()) {
    return [&target, low, high](const std::string& text) {
        target = static_cast<Count>(parse_count(text, low, high));
    };
}

[[nodiscard]] Command::Reader number_into(double& target, double low, double high);

template <class Value, class Target>
[[nodiscard]] Command::Reader choice_into(Target& target,
                                          std::vector<std::pair<std::string, Value>> choices) {
    return [&target, choices = std::move(choices)](const std::string& text) {
        std::vector<std::string> names;
        names.reserve(choices.size());
        for (const auto& choice : choices) names.push_back(choice.first);
        target = choices[parse_choice(text, names)].second;
    };
}

}  // namespace rulewright::cli

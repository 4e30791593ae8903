#pragma once

#include <string>
#include <utility>
#include <vector>

#include "api/values.hpp"
#include "cli/command.hpp"

/// Readers that store a flag's value into a variable, which must outlive the parsing.
namespace rulewright::cli {

template <class Text>
[[nodiscard]] Command::Reader text_into(Text& target) {
    return [&target](const std::string& text) { target = text; };
}

template <class Count>
[[nodiscard]] Command::Reader count_into(Count& target, api::Range range) {
    return [&target, range](const std::string& text) {
        target = static_cast<Count>(api::parse_count(text, range));
    };
}

template <class Count>
[[nodiscard]] Command::Reader count_into(std::optional<Count>& target, api::Range range) {
    return [&target, range](const std::string& text) { count_into(target.emplace(), range)(text); };
}

template <class Target>
[[nodiscard]] Command::Reader size_into(Target& target) {
    return [&target](const std::string& text) { target = api::parse_size(text); };
}

template <class Value, class Target>
[[nodiscard]] Command::Reader choice_into(Target& target, api::Choices<Value> choices) {
    return [&target, choices = std::move(choices)](const std::string& text) {
        target = api::parse_choice(text, choices);
    };
}

/// These two add to a list.
[[nodiscard]] inline Command::Reader texts_into(std::vector<std::string>& target) {
    return [&target](const std::string& text) { target.push_back(text); };
}

[[nodiscard]] inline Command::Reader numbers_into(std::vector<std::size_t>& target) {
    return [&target](const std::string& text) {
        for (const std::size_t number : api::parse_numbers(text)) target.push_back(number);
    };
}

}  // namespace rulewright::cli

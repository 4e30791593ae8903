#pragma once

#include <cstdint>
#include <limits>
#include <string>
#include <utility>
#include <vector>

#include "interpreter/game.hpp"

/// The values that options take, and how people write them. Each parser throws `InputError`.
namespace rulewright::api {

/// The whole numbers that an option may be, both ends included.
struct Range {
    std::uint64_t low = 1;
    std::uint64_t high = std::numeric_limits<std::uint64_t>::max();
};

inline constexpr std::uint64_t largest_number = std::numeric_limits<std::uint32_t>::max();
inline constexpr Range thread_range{1, 1024};
inline constexpr Range side_range{1, 1000};

[[nodiscard]] std::uint64_t parse_count(const std::string& text, Range range);
/// `1,3`: numbers from 1.
[[nodiscard]] std::vector<std::size_t> parse_numbers(const std::string& text);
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

/// The values of an option, each under the name that users know it by.
template <class Value>
using Choices = std::vector<std::pair<std::string, Value>>;

template <class Value>
[[nodiscard]] std::vector<std::string> names_in(const Choices<Value>& choices) {
    std::vector<std::string> names;
    for (const auto& choice : choices) names.push_back(choice.first);
    return names;
}

template <class Value>
[[nodiscard]] Value parse_choice(const std::string& text, const Choices<Value>& choices) {
    return choices[parse_choice(text, names_in(choices))].second;
}

/// Any text but an empty one will do.
void require_seed(const std::string& seed);

[[nodiscard]] Choices<Engine> engine_choices();

/// The levels that a call is to work on, counted from 1. It is empty unless some are named.
class LevelList {
public:
    LevelList() = default;
    /// One level. The conversion is implicit, so that options can say `.levels = 3`.
    LevelList(std::size_t number) { add(number, number); }
    /// `3`, `2-5` or `1,4`.
    [[nodiscard]] static LevelList parse(const std::string& text);

    void add(std::size_t first, std::size_t last);

    [[nodiscard]] bool empty() const { return ranges_.empty(); }
    /// If it is empty, every level. Throws `InputError` for a level that the game lacks.
    [[nodiscard]] std::vector<LevelId> chosen(const Game& game) const;
    /// If it is empty, the first. Throws `InputError` if it names several, or a faulty one.
    [[nodiscard]] LevelId one(const Game& game) const;

private:
    std::vector<std::pair<std::size_t, std::size_t>> ranges_;
};

}  // namespace rulewright::api

#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/puzzlescript/syntax.hpp"

/// The language's fixed words and its classes of characters. Words are passed in lower case.
namespace rulewright::puzzlescript {

enum class Section { Objects, Legend, Sounds, CollisionLayers, Rules, WinConditions, Levels };

/// By `Section`.
inline constexpr std::array<std::string_view, 7> section_names{
    "objects", "legend", "sounds", "collisionlayers", "rules", "winconditions", "levels"};

/// The last four are another spelling of the three greys, and no colour at all.
inline constexpr std::array<std::string_view, 25> colour_names{
    "black",     "white",      "grey",      "darkgrey",   "lightgrey", "red",    "darkred",
    "lightred",  "brown",      "darkbrown", "lightbrown", "orange",    "yellow", "green",
    "darkgreen", "lightgreen", "blue",      "lightblue",  "darkblue",  "purple", "pink",
    "gray",      "darkgray",   "lightgray", "transparent"};

/// By `syntax::Modifier`.
inline constexpr std::array<std::string_view, 20> modifier_names{
    "",   "no",   "random", "randomdir", "stationary", "moving",       "action",
    "up", "down", "left",   "right",     "horizontal", "vertical",     "orthogonal",
    ">",  "<",    "^",      "v",         "parallel",   "perpendicular"};

/// By `syntax::CommandKind`, up to the sounds.
inline constexpr std::array<std::string_view, 6> command_names{"again",   "cancel", "checkpoint",
                                                               "restart", "win",    "message"};

/// Where `word` stands in one of the lists above.
template <class Id = std::size_t, std::size_t Count>
[[nodiscard]] constexpr std::optional<Id> find_keyword(
    const std::array<std::string_view, Count>& names, std::string_view word) {
    for (std::size_t i = 0; i < Count; ++i) {
        if (names[i] == word) return static_cast<Id>(i);
    }
    return std::nullopt;
}

/// For `did_you_mean`.
template <std::size_t Count>
[[nodiscard]] std::vector<std::string> as_strings(
    const std::array<std::string_view, Count>& names) {
    return {names.begin(), names.end()};
}

[[nodiscard]] constexpr std::string_view spelling(syntax::Modifier modifier) {
    return modifier_names[static_cast<std::size_t>(modifier)];
}

/// The command's word: for a message, without its text.
[[nodiscard]] std::string_view spelling(const syntax::Command& command);

/// Whether the modifier may also stand before a rule.
[[nodiscard]] constexpr bool is_compass(syntax::Modifier modifier) {
    return modifier >= syntax::Modifier::Up && modifier <= syntax::Modifier::Orthogonal;
}

[[nodiscard]] constexpr bool is_relative(syntax::Modifier modifier) {
    return modifier >= syntax::Modifier::Forward;
}

/// `sfx0` to `sfx10`.
[[nodiscard]] bool is_sound_effect(std::string_view word);
[[nodiscard]] std::optional<syntax::CommandKind> find_command(std::string_view word);

[[nodiscard]] bool is_space(char32_t letter);
/// A letter, digit or combining mark of any script, or `_`.
[[nodiscard]] bool is_letter(char32_t letter);
/// One or more letters.
[[nodiscard]] bool is_word(std::string_view text);
/// Without the spaces of any script at its ends.
[[nodiscard]] std::string_view trim_spaces(std::string_view text);

}  // namespace rulewright::puzzlescript

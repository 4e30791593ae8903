#include "grammar/puzzlescript/keywords.hpp"

#include <utf8proc.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

bool category_between(char32_t letter, utf8proc_category_t first, utf8proc_category_t last) {
    const utf8proc_category_t category = utf8proc_category(static_cast<utf8proc_int32_t>(letter));
    return category >= first && category <= last;
}

bool is_ascii(char byte) {
    return static_cast<unsigned char>(byte) < 0x80;
}

}  // namespace

std::string_view spelling(const syntax::Command& command) {
    if (command.kind == syntax::CommandKind::Sound) return command.text;
    return command_names[static_cast<std::size_t>(command.kind)];
}

bool is_sound_effect(std::string_view word) {
    return word == "sfx10" ||
           (word.size() == 4 && word.starts_with("sfx") && word[3] >= '0' && word[3] <= '9');
}

std::optional<syntax::CommandKind> find_command(std::string_view word) {
    if (is_sound_effect(word)) return syntax::CommandKind::Sound;
    return find_keyword<syntax::CommandKind>(command_names, word);
}

bool is_space(char32_t letter) {
    if (letter < 0x80) return letter == U' ' || (letter >= U'\t' && letter <= U'\r');
    return letter == 0xFEFF || category_between(letter, UTF8PROC_CATEGORY_ZS, UTF8PROC_CATEGORY_ZP);
}

bool is_letter(char32_t letter) {
    if (letter >= 0x80) return category_between(letter, UTF8PROC_CATEGORY_LU, UTF8PROC_CATEGORY_NO);
    return (letter >= U'a' && letter <= U'z') || (letter >= U'A' && letter <= U'Z') ||
           (letter >= U'0' && letter <= U'9') || letter == U'_';
}

bool is_word(std::string_view text) {
    if (text.empty()) return false;
    if (!std::ranges::all_of(text, is_ascii)) {
        return std::ranges::all_of(to_code_points(text), is_letter);
    }
    return std::ranges::all_of(text, [](unsigned char byte) { return is_letter(byte); });
}

std::string_view trim_spaces(std::string_view text) {
    text = trim(text);
    if (text.empty() || (is_ascii(text.front()) && is_ascii(text.back()))) return text;
    const std::u32string all = to_code_points(text);
    std::u32string_view letters = all;
    for (; !letters.empty() && is_space(letters.front()); letters.remove_prefix(1)) {
        text.remove_prefix(to_utf8(letters.front()).size());
    }
    for (; !letters.empty() && is_space(letters.back()); letters.remove_suffix(1)) {
        text.remove_suffix(to_utf8(letters.back()).size());
    }
    return text;
}

}  // namespace rulewright::puzzlescript

#include "grammar/text.hpp"

#include <utf8proc.h>

#include <algorithm>
#include <array>

namespace rulewright {
namespace {

constexpr char32_t replacement_character = 0xFFFD;
constexpr char32_t dot_above = 0x307;

utf8proc_int32_t code_of(char32_t letter) {
    return static_cast<utf8proc_int32_t>(letter);
}

bool has_case(char32_t letter) {
    const utf8proc_category_t category = utf8proc_category(code_of(letter));
    return category >= UTF8PROC_CATEGORY_LU && category <= UTF8PROC_CATEGORY_LT;
}

bool steers_terminal(char32_t letter) {
    const bool reorders =
        (letter >= 0x202A && letter <= 0x202E) || (letter >= 0x2066 && letter <= 0x2069);
    return reorders || utf8proc_category(code_of(letter)) == UTF8PROC_CATEGORY_CC;
}

}  // namespace

std::u32string to_code_points(std::string_view utf8) {
    std::u32string letters;
    letters.reserve(utf8.size());
    while (!utf8.empty()) {
        utf8proc_int32_t code = 0;
        const auto length = utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(utf8.data()),
                                             std::ssize(utf8), &code);
        letters += length > 0 ? static_cast<char32_t>(code) : replacement_character;
        utf8.remove_prefix(length > 0 ? static_cast<std::size_t>(length) : 1);
    }
    return letters;
}

std::string to_utf8(char32_t code_point) {
    std::array<utf8proc_uint8_t, 4> bytes{};
    const bool valid = utf8proc_codepoint_valid(code_of(code_point));
    const auto length =
        utf8proc_encode_char(code_of(valid ? code_point : replacement_character), bytes.data());
    return {bytes.begin(), bytes.begin() + length};
}

std::string to_utf8(std::u32string_view code_points) {
    std::string utf8;
    for (const char32_t letter : code_points) utf8 += to_utf8(letter);
    return utf8;
}

std::string lower_case(std::string_view utf8) {
    if (std::ranges::all_of(utf8, [](unsigned char byte) { return byte < 0x80; })) {
        std::string ascii(utf8);
        for (char& letter : ascii) {
            if (letter >= 'A' && letter <= 'Z') letter = static_cast<char>(letter - 'A' + 'a');
        }
        return ascii;
    }
    const std::u32string letters = to_code_points(utf8);
    std::u32string lower;
    for (std::size_t i = 0; i < letters.size(); ++i) {
        // Unicode's two exceptions to going letter by letter.
        const bool final_sigma =
            letters[i] == U'Σ' && i > 0 && has_case(letters[i - 1]) && !has_case(letters[i + 1]);
        lower += final_sigma ? U'ς' : static_cast<char32_t>(utf8proc_tolower(code_of(letters[i])));
        if (letters[i] == U'İ') lower += dot_above;
    }
    return to_utf8(lower);
}

std::string printable(std::string_view utf8) {
    std::u32string letters = to_code_points(utf8);
    for (char32_t& letter : letters) {
        if (letter == U'\t' || letter == U'\n') letter = U' ';
        if (steers_terminal(letter)) letter = replacement_character;
    }
    return to_utf8(letters);
}

std::size_t display_width(std::string_view utf8) {
    std::size_t width = 0;
    for (const char32_t letter : to_code_points(utf8)) {
        width += static_cast<std::size_t>(utf8proc_charwidth(code_of(letter)));
    }
    return width;
}

std::vector<std::string_view> split_lines(std::string_view text) {
    std::vector<std::string_view> lines;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('\n'), text.size());
        lines.push_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return lines;
}

std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\n\r\v\f";
    const std::size_t first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

}  // namespace rulewright

#include "grammar/encoding.hpp"

#include <array>
#include <map>

#include "grammar/common_subsequence.hpp"
#include "grammar/source.hpp"
#include "grammar/text.hpp"

namespace rulewright {
namespace {

/// UTF-8, Windows-1252, UTF-16 or UTF-32.
struct Encoding {
    std::size_t unit_bytes = 1;
    bool big_endian = false;
    bool legacy = false;

    /// A character that the encoding lacks becomes a question mark.
    [[nodiscard]] std::string encode(std::string_view text) const {
        if (unit_bytes == 1 && !legacy) return std::string(text);
        std::string bytes;
        for (const char32_t code : to_code_points(text)) {
            if (legacy) {
                bytes += legacy_byte(code);
            } else if (unit_bytes == 2 && code > 0xFFFF) {
                bytes += unit(0xD7C0 + (code >> 10)) + unit(0xDC00 + (code & 0x3FF));
            } else {
                bytes += unit(code);
            }
        }
        return bytes;
    }

    [[nodiscard]] std::string unit(char32_t value) const {
        std::string bytes;
        for (std::size_t i = 0; i < unit_bytes; ++i) bytes += static_cast<char>(value >> (8 * i));
        if (big_endian) std::ranges::reverse(bytes);
        return bytes;
    }

    [[nodiscard]] static char legacy_byte(char32_t code) {
        static const std::map<char32_t, char> upper_half = [] {
            std::map<char32_t, char> table;
            for (int value = 0x80; value <= 0xFF; ++value) {
                const auto byte = static_cast<char>(value);
                table[to_code_points(decode_source("", std::string(1, byte)).text).front()] = byte;
            }
            return table;
        }();
        if (code < 0x80) return static_cast<char>(code);
        return upper_half.contains(code) ? upper_half.at(code) : '?';
    }
};

constexpr std::array<Encoding, 6> known_encodings{
    {{1}, {1, false, true}, {2}, {2, true}, {4}, {4, true}}};

/// A file's bytes, cut where `decode_source` would end its lines. The last line has no ending.
struct EncodedLines {
    Encoding encoding;
    std::string prefix;
    std::vector<std::string_view> lines;
    std::vector<std::string_view> endings;
    std::string suffix;

    EncodedLines(std::string_view bytes, Encoding guess) : encoding(guess) {
        const std::string mark = encoding.encode("\xEF\xBB\xBF");
        for (; !encoding.legacy && bytes.starts_with(mark); bytes.remove_prefix(mark.size()))
            prefix += mark;
        const std::string end_mark = encoding.encode("\x1A");
        for (; bytes.ends_with(end_mark); bytes.remove_suffix(end_mark.size())) suffix += end_mark;
        const std::array breaks{encoding.encode("\r\n"), encoding.encode("\r"),
                                encoding.encode("\n")};
        std::size_t start = 0;
        for (std::size_t at = 0; at < bytes.size();) {
            const auto found = std::ranges::find_if(
                breaks, [&](const std::string& one) { return bytes.substr(at).starts_with(one); });
            if (found == breaks.end()) {
                at += encoding.unit_bytes;
                continue;
            }
            lines.push_back(bytes.substr(start, at - start));
            endings.push_back(bytes.substr(at, found->size()));
            start = at += found->size();
        }
        lines.push_back(bytes.substr(start));
    }

    /// How many bytes the encoding gives back from the decoded lines.
    [[nodiscard]] std::size_t fit(const std::vector<std::string_view>& decoded) const {
        if (decoded.size() != lines.size()) return 0;
        std::size_t bytes = 1 + prefix.size();
        for (std::size_t i = 0; i < lines.size(); ++i)
            bytes += encoding.encode(decoded[i]) == lines[i] ? lines[i].size() : 0;
        return bytes;
    }

    [[nodiscard]] std::string usual_ending() const {
        std::map<std::string_view, std::size_t> counts;
        for (const std::string_view ending : endings) ++counts[ending];
        const auto most =
            std::ranges::max_element(counts, {}, [](const auto& entry) { return entry.second; });
        return most == counts.end() ? encoding.encode("\n") : std::string(most->first);
    }
};

/// With what follows the last newline, even if that is nothing.
std::vector<std::string_view> lines_and_rest(std::string_view text) {
    std::vector<std::string_view> lines = split_lines(text);
    if (text.empty() || text.ends_with('\n')) lines.emplace_back();
    return lines;
}

}  // namespace

std::optional<std::string> encode_like(std::string_view old_bytes, std::string_view text) {
    const std::string old_text = decode_source("", old_bytes).text;
    const std::vector<std::string_view> old_lines = lines_and_rest(old_text);
    const EncodedLines file(old_bytes, std::ranges::max(known_encodings, {}, [&](Encoding guess) {
                                return EncodedLines(old_bytes, guess).fit(old_lines);
                            }));
    if (file.lines.size() != old_lines.size()) return std::nullopt;

    const std::vector<std::string_view> lines = lines_and_rest(text);
    const Matches origins = common_subsequence(lines, old_lines);
    const std::string usual_ending = file.usual_ending();
    std::string bytes = file.prefix;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::optional<std::size_t> origin = origins[i];
        bytes += origin ? std::string(file.lines[*origin]) : file.encoding.encode(lines[i]);
        if (i + 1 == lines.size()) break;
        bytes += origin && *origin < file.endings.size() ? file.endings[*origin]
                                                         : std::string_view(usual_ending);
    }
    bytes += file.suffix;
    return decode_source("", bytes).text == text ? std::optional(bytes) : std::nullopt;
}

}  // namespace rulewright

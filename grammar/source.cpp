#include "grammar/source.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <iconv.h>
#include <unistd.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <cstdio>
#include <memory>
#include <optional>
#include <system_error>

#include "grammar/text.hpp"

namespace rulewright {
namespace {

using OpenFile = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

[[noreturn]] void fail_with_errno(const std::filesystem::path& path, std::string_view action) {
    const std::string cause = std::generic_category().message(errno);
    Source{path.string(), ""}.fail({}, fmt::format("cannot {} this file: {}", action, cause));
}

std::optional<std::string> convert(std::string bytes, const char* encoding) {
    iconv_t opened = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) return std::nullopt;
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, iconv_close);
    std::string text(3 * bytes.size(), '\0');
    char* from = bytes.data();
    char* to = text.data();
    std::size_t unread = bytes.size();
    std::size_t room = text.size();
    iconv(converter.get(), &from, &unread, &to, &room);
    if (unread > 0) return std::nullopt;
    text.resize(text.size() - room);
    return text;
}

/// Without a byte-order mark, UTF-16 shows itself by the zero half of its ASCII characters.
const char* wide_encoding(std::string_view bytes) {
    using namespace std::string_view_literals;
    if (bytes.starts_with("\xFF\xFE\0\0"sv)) return "UTF-32LE";
    if (bytes.starts_with("\0\0\xFE\xFF"sv)) return "UTF-32BE";
    if (bytes.starts_with("\xFF\xFE")) return "UTF-16LE";
    if (bytes.starts_with("\xFE\xFF")) return "UTF-16BE";
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros[i % 2] += bytes[i] == '\0' ? 1U : 0U;
    if (std::max(zeros[0], zeros[1]) <= bytes.size() / 4) return nullptr;
    return zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE";
}

/// As in web browsers, the five bytes that Windows-1252 leaves out stand for the control characters
/// of the same numbers. So every byte has a meaning, and a comment in Shift-JIS, GBK or any other
/// superset of ASCII is garbled without harm to the text around it.
const std::string& from_windows_1252(char byte) {
    static const std::array<std::string, 256> meanings = [] {
        std::array<std::string, 256> table;
        for (char32_t code = 0; code < table.size(); ++code) {
            table[code] =
                convert({static_cast<char>(code)}, "WINDOWS-1252").value_or(to_utf8(code));
        }
        return table;
    }();
    return meanings[static_cast<unsigned char>(byte)];
}

/// The encoding that an XML declaration names, or an empty string.
std::string declared_encoding(std::string_view bytes) {
    if (!bytes.starts_with("<?xml")) return "";
    std::string_view rest = bytes.substr(0, bytes.find("?>"));
    rest.remove_prefix(std::min(rest.find("encoding"), rest.size()));
    const std::size_t quote = rest.find_first_of("\"'");
    if (quote == std::string_view::npos) return "";
    rest.remove_prefix(quote + 1);
    return lower_case(rest.substr(0, rest.find_first_of("\"'/")));
}

/// Reads UTF-8 that has a few bytes of Windows-1252 pasted in. Returns nothing if most of its
/// accented characters are such bytes, since the few that look like UTF-8 then do so by chance.
std::optional<std::string> mend_utf8(std::string_view bytes) {
    std::string text;
    std::ptrdiff_t lead = 0;
    while (!bytes.empty()) {
        utf8proc_int32_t code = 0;
        const auto length = utf8proc_iterate(
            reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()), std::ssize(bytes), &code);
        const std::string_view next =
            bytes.substr(0, length > 0 ? static_cast<std::size_t>(length) : 1);
        bytes.remove_prefix(next.size());
        if (length > 0) {
            text += next;
            lead += length > 1 ? 1 : 0;
            continue;
        }
        text += from_windows_1252(next[0]);
        --lead;
    }
    return lead > 0 ? std::optional(text) : std::nullopt;
}

std::optional<std::string> as_utf8(std::string_view bytes) {
    if (const char* encoding = wide_encoding(bytes)) return convert(std::string(bytes), encoding);
    if (std::ranges::all_of(bytes, [](unsigned char byte) { return byte < 0x80; })) {
        return std::string(bytes);
    }
    if (auto text = convert(std::string(bytes), "UTF-8")) return text;
    // A file that declares Latin-1 usually means Windows-1252. One that declares UTF has already
    // failed to decode as that.
    if (const std::string declared = declared_encoding(bytes);
        !declared.empty() && declared != "iso-8859-1" && !declared.starts_with("utf")) {
        if (auto text = convert(std::string(bytes), declared.c_str())) return text;
    }
    if (auto text = mend_utf8(bytes)) return text;
    std::string text;
    for (const char byte : bytes) text += from_windows_1252(byte);
    return text;
}

std::string with_plain_newlines(std::string_view text) {
    std::string plain;
    plain.reserve(text.size());
    for (std::size_t i = 0; i < text.size(); ++i) {
        if (text[i] != '\r') {
            plain += text[i];
        } else if (!text.substr(i).starts_with("\r\n")) {
            plain += '\n';
        }
    }
    return plain;
}

/// Stops once it has more than `most` bytes.
std::string read_beyond(std::size_t most, std::FILE* file, const std::filesystem::path& path) {
    std::string bytes;
    std::array<char, 1 << 14> block{};
    while (bytes.size() <= most) {
        const std::size_t count = std::fread(block.data(), 1, block.size(), file);
        bytes.append(block.data(), count);
        if (count < block.size()) break;
    }
    if (std::ferror(file) != 0) fail_with_errno(path, "read");
    return bytes;
}

}  // namespace

void Source::annotate(Diagnostics& diagnostics) const {
    constexpr std::size_t longest_quoted_line = 1 << 16;
    if (diagnostics.empty()) return;
    const std::vector<std::string_view> lines = split_lines(text);
    for (Diagnostic& diagnostic : diagnostics) {
        if (!diagnostic.file.empty()) continue;
        diagnostic.file = name;
        if (diagnostic.at.line > 0 && diagnostic.at.line <= std::ssize(lines)) {
            const std::string_view line = lines[static_cast<std::size_t>(diagnostic.at.line - 1)];
            if (line.size() <= longest_quoted_line) diagnostic.source_line = line;
        }
    }
}

void Source::fail(Position at, const std::string& message) const {
    Diagnostics diagnostics{{.at = at, .message = message}};
    annotate(diagnostics);
    throw InputError(std::move(diagnostics));
}

Source decode_source(std::string name, std::string_view bytes) {
    Source source{std::move(name), ""};
    if (bytes.size() > max_file_bytes) {
        source.fail({}, fmt::format("the file is over the limit of {} MiB", max_file_bytes >> 20));
    }
    const std::optional<std::string> utf8 = as_utf8(bytes);
    if (!utf8 || utf8->find('\0') != std::string::npos) {
        source.fail({}, "this is not a text file");
    }
    constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";
    std::string_view text = *utf8;
    while (text.starts_with(byte_order_mark)) text.remove_prefix(byte_order_mark.size());
    // DOS editors end a file with Ctrl-Z.
    while (text.ends_with('\x1A')) text.remove_suffix(1);
    source.text = with_plain_newlines(text);
    return source;
}

Source read_source(const std::filesystem::path& path) {
    const bool piped = path == "-";
    const OpenFile file(piped ? fdopen(dup(STDIN_FILENO), "rb") : std::fopen(path.c_str(), "rb"),
                        std::fclose);
    if (!file) fail_with_errno(path, "open");
    const std::string bytes = read_beyond(max_file_bytes, file.get(), path);
    return decode_source(piped ? "<stdin>" : path.string(), bytes);
}

std::optional<std::string> read_bytes(const std::filesystem::path& path) {
    std::error_code missing;
    if (!std::filesystem::is_regular_file(path, missing)) return std::nullopt;
    const OpenFile file(std::fopen(path.c_str(), "rb"), std::fclose);
    if (!file) fail_with_errno(path, "open");
    return read_beyond(SIZE_MAX, file.get(), path);
}

std::filesystem::path set_aside(const std::filesystem::path& path) {
    std::filesystem::path backup;
    for (int number = 1; backup.empty() || std::filesystem::exists(backup); ++number)
        backup = fmt::format("{}.~{}~", path.string(), number);
    if (std::rename(path.c_str(), backup.c_str()) != 0) fail_with_errno(path, "rename");
    return backup;
}

}  // namespace rulewright

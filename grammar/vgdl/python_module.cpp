#include "grammar/vgdl/python_module.hpp"

#include <algorithm>

#include "grammar/text.hpp"
#include "grammar/vgdl/parser.hpp"

namespace rulewright::vgdl {
namespace {

constexpr std::string_view triple_quote = R"(""")";

/// The string's text, and the code that shares a line with each of its ends.
struct LongString {
    std::string_view before;
    std::string_view text;
    std::string_view after;
    int line = 0;
};

std::vector<LongString> long_strings(std::string_view text) {
    std::vector<LongString> strings;
    int line = 1;
    for (std::size_t open = 0; (open = text.find(triple_quote)) != std::string_view::npos;) {
        const std::size_t first = open + triple_quote.size();
        const std::size_t close = text.find(triple_quote, first);
        if (close == std::string_view::npos) break;
        const std::string_view code = text.substr(0, open);
        const std::string_view inside = text.substr(first, close - first);
        text.remove_prefix(close + triple_quote.size());
        line += static_cast<int>(std::ranges::count(code, '\n'));
        strings.push_back({trim(code.substr(code.rfind('\n') + 1)), inside,
                           trim(text.substr(0, text.find_first_of("#\n\""))), line});
        line += static_cast<int>(std::ranges::count(inside, '\n'));
    }
    return strings;
}

}  // namespace

std::optional<PythonModule> read_python_module(const Source& source) {
    constexpr std::size_t most_levels = 1000;
    PythonModule module;
    for (const LongString& string : long_strings(source.text)) {
        if (string.before.find('=') == std::string_view::npos || string.before.starts_with('#'))
            continue;
        if (!string.before.ends_with('=') || !string.after.empty()) {
            source.fail({string.line, 1},
                        "this string is put together by Python, which is not run; save the whole "
                        "game or level as a text file");
        }
        Source part{source.name, std::string(string.text)};
        if (!has_vgdl_heading(part)) {
            if (module.levels.size() == most_levels)
                source.fail({string.line, 1}, "a Python file may hold 1,000 levels");
            // Blanks on the lines of the quotes are no rows.
            const std::size_t indent = part.text.find_first_not_of(' ');
            if (indent == part.text.find('\n')) part.text.erase(0, indent);
            part.text.erase(part.text.find_last_not_of(' ') + 1);
            part.name += ':' + std::string(trim(string.before.substr(0, string.before.find('='))));
            module.levels.push_back(std::move(part));
        } else if (module.game) {
            source.fail({string.line, 1}, "this is a second game; save each in a file of its own");
        } else {
            part.text.insert(0, static_cast<std::size_t>(string.line - 1), '\n');
            module.game = std::move(part);
        }
    }
    if (!module.game && module.levels.empty()) return std::nullopt;
    return module;
}

}  // namespace rulewright::vgdl

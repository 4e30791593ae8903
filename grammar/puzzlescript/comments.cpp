#include "grammar/puzzlescript/comments.hpp"

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

/// A message takes the rest of its line, brackets and all.
bool opens_message(std::string_view code) {
    const std::string lower = lower_case(code);
    const std::size_t arrow = lower.find("->");
    return lower.starts_with("message") ||
           (arrow != std::string::npos && lower.find("message", arrow) != std::string::npos);
}

CommentedLine read_comments(std::string_view text, int& depth) {
    CommentedLine line{.text = text, .before = text};
    std::size_t first = std::string_view::npos;
    std::size_t end = text.size();
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char letter = text[at];
        if (letter == '(') {
            const bool ends_code = first < at && end == text.size();
            if (ends_code && opens_message(text.substr(first, at - first))) break;
            if (ends_code) end = at;
            ++depth;
        } else if (depth > 0 && letter == ')') {
            --depth;
            line.comment += ' ';
        } else if (depth > 0) {
            line.comment += letter;
        } else if (first == std::string_view::npos && letter != ' ' && letter != '\t') {
            first = at;
        }
    }
    if (first != std::string_view::npos) {
        line.before = text.substr(0, first);
        line.code = trim(text.substr(first, end - first));
        line.after = text.substr(first + line.code.size());
    }
    line.comment = trim(line.comment);
    line.ends_in_comment = depth > 0;
    return line;
}

}  // namespace

std::vector<CommentedLine> commented_lines(std::string_view text) {
    std::vector<CommentedLine> lines;
    int depth = 0;
    for (const std::string_view line : split_lines(text))
        lines.push_back(read_comments(line, depth));
    return lines;
}

}  // namespace rulewright::puzzlescript

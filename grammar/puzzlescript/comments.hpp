#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace rulewright::puzzlescript {

/// A line of a file, split into code and comments. The parser drops comments, but authors name
/// their mechanics in them, and an edited file must keep them.
struct CommentedLine {
    std::string_view text;
    /// What stands before the line's first word that is not in a comment.
    std::string_view before;
    /// From that word up to the next comment, without the blanks at its end.
    std::string_view code;
    std::string_view after;
    /// The words of all its comments, without their brackets.
    std::string comment;
    /// A comment goes on to the next line.
    bool ends_in_comment = false;
};

/// The lines point into the text.
[[nodiscard]] std::vector<CommentedLine> commented_lines(std::string_view text);

}  // namespace rulewright::puzzlescript

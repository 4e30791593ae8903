#pragma once

#include <span>
#include <string_view>
#include <vector>

#include "grammar/sokoban/collection.hpp"

namespace rulewright::sokoban {

struct Line {
    enum class Kind {
        Blank,
        /// Board characters with a wall among them, or with a box on a goal at each end.
        Row,
        /// Other symbols of pieces, such as `$ .`: a row only beside other rows.
        Pieces,
        /// Board characters that could as well be a title or a ruled line, such as `1.` or `---`:
        /// a row only between other rows.
        Doubtful,
        Note,
    };

    Kind kind = Kind::Blank;
    /// Without the margin. A row's text is also without the comment after it.
    std::string_view text;
    int number = 0;
    /// The marks of a quotation and the tabs that come before the text.
    std::string_view margin;
};

using Lines = std::span<const Line>;

/// Comments are notes with no text: lines that begin with `::`, and all from `Comment:` to
/// `Comment-End:`.
[[nodiscard]] std::vector<Line> classify_lines(std::string_view text);

/// The rows that one line spells, of which there is at least one. Throws an `InputError` that names
/// no file.
[[nodiscard]] std::vector<Row> expand_rows(std::string_view text, Position at);

}  // namespace rulewright::sokoban

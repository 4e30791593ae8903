#pragma once

#include <string_view>
#include <vector>

#include "grammar/sokoban/collection.hpp"

namespace rulewright::sokoban {

struct Line {
    enum class Kind {
        Blank,
        Row,     ///< board characters with a wall among them
        Pieces,  ///< board characters without a wall: a row only beside other rows
        Note,
    };

    Kind kind = Kind::Blank;
    /// A row's text is without the comment after it.
    std::string_view text;
    int number = 0;
};

/// Every line but those from `Comment:` to `Comment-End:`.
[[nodiscard]] std::vector<Line> classify_lines(std::string_view text);

/// The rows that one line spells. Throws `InputError`.
[[nodiscard]] std::vector<Row> expand_rows(const Source& source, std::string_view text, int line);

}  // namespace rulewright::sokoban

#pragma once

#include "grammar/sokoban/collection.hpp"

/// The two kinds of file behind `parse_collection`. Both throw `InputError`.
namespace rulewright::sokoban {

[[nodiscard]] Collection parse_text_collection(const Source& source);
[[nodiscard]] Collection parse_xml_collection(const Source& source);

/// Gathers boards, within bounds that keep a short run-length file from filling memory.
class BoardList {
public:
    explicit BoardList(const Source& source) : source_(source) {}

    void add_rows(std::string_view text, int line);
    /// Makes a board of the rows added since the last, without the floor to their left and right.
    void end_board(std::string title, int line);

    [[nodiscard]] std::vector<Board> take() { return std::move(boards_); }

private:
    const Source& source_;
    std::vector<Board> boards_;
    std::vector<Row> rows_;
    std::size_t cells_ = 0;
};

}  // namespace rulewright::sokoban

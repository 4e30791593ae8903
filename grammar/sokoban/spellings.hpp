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

    /// Adds the rows that one line spells, or rejects the board.
    void add_rows(std::string_view text, Position at);
    /// Gives the present board its error, unless it has one already.
    void reject_board(Position at, const std::string& cause);
    /// Makes a board of the rows added since the last, without the floor around them.
    void end_board(std::string title, int line);

    [[nodiscard]] std::vector<Board> take() { return std::move(boards_); }

private:
    const Source& source_;
    std::vector<Board> boards_;
    Board board_;
    std::size_t cells_ = 0;
    std::size_t rejected_ = 0;
};

}  // namespace rulewright::sokoban

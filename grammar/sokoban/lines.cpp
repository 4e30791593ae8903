#include "grammar/sokoban/lines.hpp"

#include <algorithm>

#include "grammar/sokoban/tokens.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

struct Blanks : peg::star<peg::sor<peg::blank, peg::utf8::one<0xA0>>> {};
struct BlankText : peg::seq<Blanks, peg::eof> {};
/// `# 12` and `#3` number a level, whereas a row never ends in a count.
struct NumberTag : peg::seq<Blanks, WallCell, Blanks, Count, BlankText> {};
struct BoardText
    : peg::seq<peg::not_at<NumberTag>, peg::plus<peg::sor<Token, peg::blank>>, peg::eof> {};
struct PiecesText : peg::seq<peg::star<FloorCell>, PieceCell,
                             peg::star<peg::sor<FloorCell, PieceCell>>, BlankText> {};

struct CommentWord : peg::seq<Blanks, TAO_PEGTL_ISTRING("comment")> {};
struct CommentStart : peg::seq<CommentWord, peg::one<':'>, BlankText> {};
struct CommentEnd : peg::seq<CommentWord, peg::one<'-', '_', ' '>, TAO_PEGTL_ISTRING("end")> {};

template <class Rule>
bool matches(std::string_view text) {
    return peg::parse<Rule>(peg::memory_input(text.data(), text.size(), ""));
}

bool has_any(std::string_view text, std::string_view characters) {
    return text.find_first_of(characters) != std::string_view::npos;
}

bool has_only(std::string_view text, std::string_view characters) {
    return text.find_first_not_of(characters) == std::string_view::npos;
}

/// `B` and `5B` are rows of boxes on goals, and also likely titles.
bool is_lettered_boxes(std::string_view text) {
    return trim(text).ends_with('B') && has_only(trim(text), "B0123456789");
}

Line::Kind kind_of(std::string_view text) {
    if (!matches<BoardText>(text)) return Line::Kind::Note;
    if (has_any(text, "#")) return Line::Kind::Row;
    const std::size_t last = text.find_last_not_of(" \t");
    if (last == std::string_view::npos || has_any(text.substr(last), "0123456789"))
        return Line::Kind::Note;
    constexpr std::string_view pieces = ".$*@+pPbB";
    if (!has_any(text, pieces))
        return has_any(text, "-_") ? Line::Kind::Doubtful : Line::Kind::Note;
    const std::string ends{text[text.find_first_of(pieces)], text[text.find_last_of(pieces)]};
    if (has_only(ends, "*B") && !is_lettered_boxes(text)) return Line::Kind::Row;
    return matches<PiecesText>(text) ? Line::Kind::Pieces : Line::Kind::Doubtful;
}

/// The row inside a string, as a program's source would have it: `"#@$.#",`. Empty if it is none.
std::string_view row_in_quotes(std::string_view text) {
    text = trim(text);
    if (text.ends_with(',')) text.remove_suffix(1);
    constexpr std::size_t shortest = std::string_view("'###'").size();
    if (text.size() < shortest || text.front() != text.back() || !has_any(text.substr(0, 1), "\"'"))
        return {};
    text = text.substr(1, text.size() - 2);
    return kind_of(text) == Line::Kind::Row ? text : std::string_view{};
}

Line classify_line(std::string_view whole, int number) {
    const std::string_view indent = whole.substr(0, whole.find_first_not_of(" \t>"));
    const std::string_view margin = indent.substr(0, indent.find_last_of("\t>") + 1);
    const std::string_view text = whole.substr(margin.size());
    if (matches<BlankText>(text)) return {Line::Kind::Blank, text, number, margin};
    if (trim(text).starts_with("::")) return {Line::Kind::Note, "", number, margin};
    if (const std::string_view row = row_in_quotes(text); !row.empty()) {
        return {Line::Kind::Row, row, number,
                whole.substr(0, static_cast<std::size_t>(row.data() - whole.data()))};
    }
    const std::string_view drawing = text.substr(0, text.find(';'));
    const Line::Kind kind = kind_of(drawing);
    return {kind, kind == Line::Kind::Note ? text : drawing, number, margin};
}

/// A `Comment:` that is never ended is an ordinary note.
void blank_out_comments(std::vector<Line>& lines) {
    auto start = lines.end();
    for (auto line = lines.begin(); line != lines.end(); ++line) {
        if (matches<CommentStart>(line->text)) start = line;
        if (start == lines.end() || !matches<CommentEnd>(line->text)) continue;
        for (; start <= line; ++start) *start = {Line::Kind::Note, "", start->number};
        start = lines.end();
    }
}

/// Whether a note must be a mistyped row, given whether there are rows above and below it.
bool is_mistyped_row(std::string_view text, bool below_row, bool above_row) {
    text = trim(text);
    if (text.starts_with(';') || std::ranges::count(text, glyph::wall) == 0) return false;
    const bool opens = text[text.find_first_not_of("-_( 0123456789")] == glyph::wall;
    const bool closes = text.ends_with(glyph::wall);
    const bool two_walls = std::ranges::count(text, glyph::wall) > 1;
    const bool whole_board = opens && two_walls && has_any(text, "|") && has_any(text, "@$");
    const bool inside =
        below_row && above_row && (opens ? two_walls : closes && !has_any(text, ":"));
    return whole_board || inside || (opens && closes && (below_row || above_row));
}

/// Marks as rows the lines that look like rows only because of their neighbours. A mistyped row
/// then gets its fault reported, rather than cutting a board in two.
void claim_rows(std::vector<Line>& lines) {
    const auto is_row = [&](std::size_t i) {
        return i < lines.size() && lines[i].kind == Line::Kind::Row;
    };
    const auto needs_closing = [&](std::size_t i) {
        if (!is_row(i)) return false;
        const std::string_view text = lines[i].text;
        const std::size_t first = std::min(text.find_first_not_of("-_ "), text.size());
        return !has_only(text.substr(first, text.find_last_not_of("-_ \t") + 1 - first),
                         "#0123456789");
    };
    for (std::size_t i = 0; i < lines.size(); ++i) {
        Line& line = lines[i];
        const bool claimed =
            line.kind == Line::Kind::Note
                ? is_mistyped_row(line.text, is_row(i - 1), is_row(i + 1))
                : is_lettered_boxes(line.text) && (needs_closing(i - 1) || needs_closing(i + 1));
        if (claimed) line.kind = Line::Kind::Row;
    }
}

}  // namespace

std::vector<Line> classify_lines(std::string_view text) {
    std::vector<Line> lines;
    for (const std::string_view line : split_lines(text)) {
        lines.push_back(classify_line(line, static_cast<int>(lines.size()) + 1));
    }
    blank_out_comments(lines);
    claim_rows(lines);
    return lines;
}

}  // namespace rulewright::sokoban

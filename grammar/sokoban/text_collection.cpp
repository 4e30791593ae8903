#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "grammar/sokoban/find_boards.hpp"
#include "grammar/sokoban/spellings.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

bool is_blank(const Line& line) {
    return line.kind == Line::Kind::Blank;
}

/// A note without its comment marks and quotes.
std::string_view words_of(const Line& line) {
    std::string_view text = trim(line.text);
    text = trim(text.substr(std::min(text.find_first_not_of(";#"), text.size())));
    const bool quoted =
        text.size() > 1 && text.front() == text.back() && (text[0] == '\'' || text[0] == '"');
    return quoted ? text.substr(1, text.size() - 2) : text;
}

/// What follows the first `key:` that is there.
std::string field(Lines lines, std::initializer_list<std::string_view> keys) {
    for (const std::string_view key : keys) {
        for (const Line& line : lines) {
            const std::string_view text = words_of(line);
            const std::size_t colon = text.find(':');
            if (colon != std::string::npos && lower_case(trim(text.substr(0, colon))) == key) {
                return std::string(trim(text.substr(colon + 1)));
            }
        }
    }
    return {};
}

/// Comments count as fields, since neither can be a title.
bool is_field(const Line& line) {
    const std::string_view text = words_of(line);
    const std::size_t end = text.find_first_of(": ");
    return line.text.empty() || (end != std::string::npos && text[end] == ':');
}

/// A SOK file may follow a board with solutions and saved games, each under a title of its own.
bool is_saved_game(Lines lines, std::size_t i) {
    const auto is_moves = [&](std::size_t at) {
        constexpr std::size_t longest_word = 5;  // such as "Dull" or "Lulu"
        if (at >= lines.size() || lines[at].kind != Line::Kind::Note) return false;
        const std::string_view text = trim(lines[at].text);
        return text.find_first_not_of("udlrUDLR0123456789()[]{}* ") == std::string::npos &&
               text.find_first_of("udlrUDLR") != std::string::npos &&
               (text.size() > longest_word ||
                (at > 0 && lower_case(words_of(lines[at - 1])).starts_with("solution")));
    };
    return is_moves(i) || is_moves(i + 1);
}

/// The notes that could be titles.
std::vector<std::string> remarks(Lines lines) {
    std::vector<std::string> found;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (is_field(lines[i]) || words_of(lines[i]).empty() || is_saved_game(lines, i)) continue;
        found.emplace_back(words_of(lines[i]));
    }
    return found;
}

Lines last_paragraph(Lines lines) {
    const auto last = std::find_if_not(lines.rbegin(), lines.rend(), is_blank);
    return {std::find_if(last, lines.rend(), is_blank).base(), last.base()};
}

/// The start of the notes after a board that are about that board rather than the next.
Lines trailer_of(Lines notes, bool last_board) {
    if (last_board) return notes;
    const auto blank = std::ranges::find_if(notes, is_blank);
    return {notes.begin(),
            blank != notes.end() ? blank : std::ranges::find_if_not(notes, is_field)};
}

std::string title_of(Lines leader, Lines trailer) {
    for (const Lines lines : {trailer, leader}) {
        if (std::string title = field(lines, {"title"}); !title.empty()) return title;
    }
    if (const auto before = remarks(leader); !before.empty()) return before.back();
    const auto after = remarks(trailer);
    return after.empty() ? "" : after.front();
}

/// Hexoban and other variants are written with the same characters, and say so only in a note.
void warn_of_variants(Lines lines, Diagnostics& warnings) {
    for (const Line& line : lines) {
        if (line.kind != Line::Kind::Note) continue;
        const std::string type =
            field({&line, 1}, {"game type", "gametype", "game-type", "variant"});
        if (type.empty() || lower_case(type) == "sokoban") continue;
        warnings.push_back({Severity::Warning,
                            {line.number, 1},
                            fmt::format("the rules of \"{}\" are not known here, so the boards are "
                                        "played as plain Sokoban",
                                        type)});
    }
}

/// How many spaces before each line are not floor. It matters where `|` joins rows, since only the
/// first row of a line has them.
std::size_t indent_of(Lines board) {
    std::size_t indent = std::string::npos;
    std::string drawing;
    for (const Line& line : board) {
        indent = std::min(indent, line.text.find_first_not_of(' '));
        drawing += trim(line.text);
    }
    const bool floor_is_spaces = drawing.find(' ') != std::string::npos ||
                                 (indent == 1 && drawing.find_first_of("-_") == std::string::npos);
    if (!floor_is_spaces) return indent;
    return board.front().margin.ends_with('>') ? std::min<std::size_t>(indent, 1) : 0;
}

void add_board(BoardList& list, Lines board, std::string title) {
    const std::size_t indent = indent_of(board);
    for (const Line& line : board) {
        if (line.margin != board.front().margin) {
            list.reject_board({line.number, 1},
                              "the tabs or quotation marks before this row differ from the first "
                              "row's, so the rows cannot be lined up");
        }
        list.add_rows(line.text.substr(indent),
                      {line.number, static_cast<int>(line.margin.size() + indent) + 1});
    }
    list.end_board(std::move(title), board.front().number);
}

}  // namespace

Collection parse_text_collection(const Source& source) {
    const std::vector<Line> lines = classify_lines(source.text);
    Diagnostics warnings;
    const std::vector<Lines> boards = find_boards(lines, warnings);
    if (boards.empty()) return {};
    warn_of_variants(lines, warnings);

    const Lines header(lines.data(), boards.front().data());
    const Line* const end = lines.data() + lines.size();
    BoardList list(source);
    Lines leader = last_paragraph(header);
    const Lines preface(header.begin(), leader.begin());
    // A collection puts `Title:` either over all its boards or under them.
    const bool titles_lead = !field(leader, {"title"}).empty() && !is_blank(header.back());
    for (std::size_t i = 0; i < boards.size(); ++i) {
        const bool last = i + 1 == boards.size();
        const Lines notes(boards[i].data() + boards[i].size(), last ? end : boards[i + 1].data());
        const Lines trailer = titles_lead ? notes.first(0) : trailer_of(notes, last);
        add_board(list, boards[i], title_of(leader, trailer));
        leader = last_paragraph(notes.subspan(trailer.size()));
    }

    std::string title = field(header, {"collection", "set"});
    if (title.empty()) title = field(preface, {"title"});
    if (const auto said = remarks(preface); title.empty() && !said.empty()) title = said.front();
    return {title, field(header, {"author", "copyright"}), list.take(), std::move(warnings)};
}

}  // namespace rulewright::sokoban

#include <algorithm>
#include <span>
#include <utility>

#include "grammar/sokoban/lines.hpp"
#include "grammar/sokoban/spellings.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

using Lines = std::span<const Line>;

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

bool is_field(const Line& line) {
    const std::string_view text = words_of(line);
    const std::size_t end = text.find_first_of(": ");
    return end != std::string::npos && text[end] == ':';
}

/// The notes that are not fields.
std::vector<std::string> remarks(Lines lines) {
    std::vector<std::string> found;
    for (const Line& line : lines) {
        if (!is_field(line) && !words_of(line).empty()) found.emplace_back(words_of(line));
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

/// Takes for rows the notes that must be mistyped rows, so that their faults get reported rather
/// than cutting a board in two.
void claim_mistyped_rows(std::vector<Line>& lines) {
    const auto is_row = [&](std::size_t i) {
        return i < lines.size() && lines[i].kind == Line::Kind::Row;
    };
    for (std::size_t i = 0; i < lines.size(); ++i) {
        const std::string_view text = trim(lines[i].text);
        if (lines[i].kind != Line::Kind::Note || !text.starts_with(glyph::wall)) continue;
        const bool walled = text.ends_with(glyph::wall);
        const bool inside =
            is_row(i - 1) && is_row(i + 1) && text.find(glyph::wall, 1) != text.npos;
        if (inside || (walled && (is_row(i - 1) || is_row(i + 1)))) lines[i].kind = Line::Kind::Row;
    }
}

std::vector<Lines> find_boards(Lines lines) {
    const auto is_drawn = [](const Line& line) {
        return line.kind == Line::Kind::Row || line.kind == Line::Kind::Pieces;
    };
    const auto is_whole_board = [](const Line& line) {
        return line.text.find('|') < line.text.find_last_not_of("| \t");
    };
    const auto has_piece = [](const Line& line) {
        return line.text.find_first_of(".$*@+pPbB") != std::string::npos;
    };
    const auto has_player = [](const Line& line) {
        return line.text.find_first_of("@+pP") != std::string::npos;
    };
    std::vector<Lines> boards;
    for (auto first = lines.begin(); first != lines.end();) {
        first = std::find_if(first, lines.end(), is_drawn);
        const Lines run(first, std::find_if_not(first, lines.end(), is_drawn));
        first = run.end();
        if (std::ranges::count(run, Line::Kind::Row, &Line::kind) == 0) continue;
        // A lone line of walls is a rule between notes.
        if (run.size() == 1 && !has_piece(run[0]) && !is_whole_board(run[0])) continue;
        if (std::ranges::all_of(run, is_whole_board) && std::ranges::all_of(run, has_player)) {
            for (const Line& line : run) boards.emplace_back(&line, 1);
        } else {
            boards.push_back(run);
        }
    }
    return boards;
}

}  // namespace

Collection parse_text_collection(const Source& source) {
    std::vector<Line> lines = classify_lines(source.text);
    claim_mistyped_rows(lines);
    const std::vector<Lines> boards = find_boards(lines);
    if (boards.empty()) return {};

    const Lines header(std::as_const(lines).data(), boards.front().data());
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
        for (const Line& line : boards[i]) list.add_rows(line.text, line.number);
        list.end_board(title_of(leader, trailer), boards[i].front().number);
        leader = last_paragraph(notes.subspan(trailer.size()));
    }

    std::string title = field(header, {"collection", "set"});
    if (title.empty()) title = field(preface, {"title"});
    if (const auto said = remarks(preface); title.empty() && !said.empty()) title = said.front();
    return {title, field(header, {"author", "copyright"}), list.take()};
}

}  // namespace rulewright::sokoban

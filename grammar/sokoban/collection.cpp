#include "grammar/sokoban/collection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "grammar/sokoban/find_boards.hpp"
#include "grammar/sokoban/spellings.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

constexpr std::size_t most_cells_in_all = 2 * max_file_bytes;
constexpr std::size_t most_unreadable_boards = 1000;

bool is_xml_collection(std::string_view text) {
    return trim(text).starts_with('<') && text.find("<SokobanLevels") != std::string_view::npos;
}

}  // namespace

void BoardList::add_rows(std::string_view text, Position at) {
    if (board_.error) return;
    try {
        for (Row& row : expand_rows(text, at)) {
            // A row takes the memory of a few dozen cells, however short it is.
            constexpr std::size_t least_row_cost = 16;
            cells_ += std::max(row.cells.size(), least_row_cost);
            row.cells.erase(row.cells.find_last_not_of(glyph::floor) + 1);
            if (row.cells.size() > max_board_side || board_.rows.size() == max_board_side) {
                reject_board(
                    at, fmt::format("a board may have at most {0} by {0} cells", max_board_side));
                return;
            }
            board_.rows.push_back(std::move(row));
        }
    } catch (const InputError& error) {
        reject_board(error.diagnostics().front().at, error.diagnostics().front().message);
    }
}

void BoardList::reject_board(Position at, const std::string& cause) {
    if (board_.error) return;
    if (++rejected_ > most_unreadable_boards) {
        source_.fail(at, fmt::format("over {} boards cannot be read, the last because {}",
                                     most_unreadable_boards, cause));
    }
    board_.error = {.at = at, .message = cause};
}

void BoardList::end_board(std::string title, int line) {
    std::vector<Row>& rows = board_.rows;
    const auto is_drawn = [](const Row& row) { return !row.cells.empty(); };
    rows.erase(std::find_if(rows.rbegin(), rows.rend(), is_drawn).base(), rows.end());
    rows.erase(rows.begin(), std::ranges::find_if(rows, is_drawn));
    if (rows.empty()) reject_board({line, 1}, "it has no board");
    if (board_.error) rows = {{{glyph::wall}, line}};

    std::size_t indent = max_board_side;
    std::size_t width = 0;
    for (const Row& row : rows) {
        indent = std::min(indent, row.cells.find_first_not_of(glyph::floor));
        width = std::max(width, row.cells.size());
    }
    // Short rows will be filled out to the width of the longest.
    for (Row& row : rows) {
        cells_ += width - row.cells.size();
        row.cells.erase(0, indent);
    }
    if (cells_ > most_cells_in_all) {
        source_.fail({line, 1}, "the boards up to here are too many for one file; split it");
    }
    board_.title = std::move(title);
    boards_.push_back(std::exchange(board_, {}));
}

bool looks_like_collection(std::string_view text) {
    if (is_xml_collection(text)) return true;
    const std::vector<Line> lines = classify_lines(text);
    Diagnostics ignored;
    return !find_boards(lines, ignored).empty();
}

Collection parse_collection(const Source& source) {
    Collection collection = is_xml_collection(source.text) ? parse_xml_collection(source)
                                                           : parse_text_collection(source);
    if (collection.boards.empty()) source.fail({}, "there is no Sokoban board in this file");
    return collection;
}

std::string print(const Collection& collection) {
    std::string text;
    const auto add_field = [&](std::string_view key, const std::string& value) {
        if (!value.empty()) text += fmt::format("{}: {}\n", key, printable(value));
    };
    add_field("Collection", collection.title);
    add_field("Author", collection.author);
    for (std::size_t i = 0; i < collection.boards.size(); ++i) {
        text += fmt::format("{}; {}\n", text.empty() ? "" : "\n", i + 1);
        for (Row row : collection.boards[i].rows) {
            std::ranges::replace(row.cells, glyph::floor, ' ');
            row.cells.erase(row.cells.find_last_not_of(' ') + 1);
            // An empty line would end the board.
            text += row.cells.empty() ? "-\n" : row.cells + '\n';
        }
        add_field("Title", collection.boards[i].title);
    }
    return text;
}

}  // namespace rulewright::sokoban

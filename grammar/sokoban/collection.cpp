#include "grammar/sokoban/collection.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "grammar/sokoban/lines.hpp"
#include "grammar/sokoban/spellings.hpp"
#include "grammar/text.hpp"

namespace rulewright::sokoban {
namespace {

bool is_xml_collection(std::string_view text) {
    return trim(text).starts_with('<') && text.find("<SokobanLevels") != std::string_view::npos;
}

}  // namespace

void BoardList::add_rows(std::string_view text, int line) {
    for (Row& row : expand_rows(source_, text, line)) {
        row.cells.erase(row.cells.find_last_not_of(glyph::floor) + 1);
        if (row.cells.size() > max_board_side || rows_.size() == max_board_side) {
            source_.fail({line, 1},
                         fmt::format("a board may have at most {0} by {0} cells", max_board_side));
        }
        rows_.push_back(std::move(row));
    }
}

void BoardList::end_board(std::string title, int line) {
    std::size_t indent = max_board_side;
    std::size_t width = 0;
    for (const Row& row : rows_) {
        indent = std::min(indent, row.cells.find_first_not_of(glyph::floor));
        width = std::max(width, row.cells.size());
    }
    if (width == 0) source_.fail({line, 1}, "this level has no board");
    // A row takes the memory of a few dozen cells, however short it is.
    constexpr std::size_t least_row_cost = 16;
    cells_ += std::max(width, least_row_cost) * rows_.size();
    if (cells_ > 2 * max_file_bytes) {
        source_.fail({line, 1}, "the boards up to here are too many for one file; split it");
    }
    for (Row& row : rows_) row.cells.erase(0, indent);
    boards_.push_back({std::move(title), std::exchange(rows_, {})});
}

bool looks_like_collection(std::string_view text) {
    if (is_xml_collection(text)) return true;
    // A lone line of `#` is as likely a rule under a heading.
    int rows_together = 0;
    for (const Line& line : classify_lines(text)) {
        if (line.kind != Line::Kind::Row) {
            rows_together = 0;
        } else if (++rows_together > 1 || line.text.find_first_of("|@$") != std::string::npos) {
            return true;
        }
    }
    return false;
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
            // An empty line would end the board. No player can reach such a row.
            if (!row.cells.empty()) text += row.cells + '\n';
        }
        add_field("Title", collection.boards[i].title);
    }
    return text;
}

}  // namespace rulewright::sokoban

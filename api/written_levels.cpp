#include "api/written_levels.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/sokoban/collection.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::api {
namespace {

class WrittenLevelReader {
public:
    explicit WrittenLevelReader(const GridGame& game)
        : has_whole_legend_(game.as_puzzlescript() != nullptr) {
        for (const GlyphInfo& entry : game.legend()) legend_ += entry.glyph;
        // A Sokoban collection runs on a PuzzleScript game, but is not written as one.
        is_sokoban_ =
            has_whole_legend_ && game.as_puzzlescript() != &game && knows(sokoban::glyph::floor);
    }

    [[nodiscard]] Layout read(const Source& level) const {
        const std::vector<std::string_view> lines = split_lines(level.text);
        std::size_t first = 0;
        std::size_t end = lines.size();
        while (first < end && trim(lines[first]).empty()) ++first;
        while (first < end && trim(lines[end - 1]).empty()) --end;
        if (first == end) level.fail({}, "the level is empty");

        std::vector<std::u32string> rows;
        std::size_t width = 0;
        for (std::size_t line = first; line < end; ++line) {
            rows.push_back(read_row(level, lines[line], static_cast<int>(line) + 1));
            width = std::max(width, rows.back().size());
        }
        Layout layout{{static_cast<int>(width), static_cast<int>(rows.size())}, {}};
        for (std::size_t row = 0; row < rows.size(); ++row) {
            if (rows[row].size() != width && !is_sokoban_) {
                level.fail({static_cast<int>(first + row) + 1, 1},
                           fmt::format("this row has {} cells, and the longest has {}",
                                       rows[row].size(), width));
            }
            rows[row].resize(width, sokoban::glyph::floor);
            layout.glyphs += rows[row];
        }
        return layout;
    }

private:
    [[nodiscard]] bool knows(Glyph glyph) const { return legend_.find(glyph) != legend_.npos; }

    [[nodiscard]] std::u32string read_row(const Source& level, std::string_view text,
                                          int line) const {
        if (!has_whole_legend_) return to_code_points(text);
        const std::size_t indent = is_sokoban_ ? 0 : text.find_first_not_of(" \t");
        std::u32string row = to_code_points(is_sokoban_ ? text : trim(text));
        for (std::size_t column = 0; column < row.size(); ++column) {
            if (knows(row[column])) continue;
            const std::string written = to_utf8(row[column]);
            row[column] = is_sokoban_ && (written == " " || written == "_")
                              ? sokoban::glyph::floor
                              : to_code_points(lower_case(written)).front();
            if (knows(row[column])) continue;
            level.fail({line, static_cast<int>(indent + column) + 1},
                       fmt::format("the legend has no \"{}\"", printable(written)));
        }
        return row;
    }

    /// PuzzleScript lists every glyph, and ignores case and indentation. Other formats check
    /// glyphs themselves.
    bool has_whole_legend_;
    bool is_sokoban_ = false;
    std::u32string legend_;
};

}  // namespace

const GridGame& require_grid(const Game& game) {
    if (game.grid() == nullptr)
        throw InputError("the levels of this kind of game are not grids that can be edited");
    return *game.grid();
}

OpenedGame with_written_levels(const OpenedGame& game, std::span<const Source> levels) {
    const GridGame& grid = require_grid(game.usable());
    if (levels.empty()) throw InputError("a game needs a level");
    const WrittenLevelReader reader(grid);
    std::vector<Layout> layouts;
    for (const Source& level : levels) layouts.push_back(reader.read(level));
    return {game.name, grid.with_levels(std::move(layouts)), {}};
}

}  // namespace rulewright::api

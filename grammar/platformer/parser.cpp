#include "grammar/platformer/parser.hpp"

#include <fmt/format.h>

#include <tao/pegtl.hpp>

#include "grammar/platformer/tiles.hpp"
#include "grammar/text.hpp"

namespace rulewright::platformer {
namespace {

namespace peg = tao::pegtl;

/// Any text matches, so that a bad tile or a short row can be reported in our own words.
struct Margin : peg::star<peg::blank> {};
struct LineEnd : peg::seq<Margin, peg::eolf> {};
struct Word : peg::plus<peg::not_one<' ', '\t', '\n'>> {};
struct Row : peg::list<Word, peg::plus<peg::blank>> {};
struct BlankLine : LineEnd {};
struct Levels : peg::until<peg::eof, peg::sor<BlankLine, peg::seq<Margin, Row, LineEnd>>> {};

struct LevelReader {
    const Source& source;
    std::vector<LevelText> levels;
    bool between_levels = true;

    void add_row(std::string_view row, Position at) {
        for (std::size_t x = 0; x < row.size(); ++x) {
            if (tile_of(static_cast<unsigned char>(row[x]))) continue;
            source.fail({at.line, at.column + static_cast<int>(x)},
                        fmt::format("\"{}\" is no tile of a VGLC or Mario AI level; air is \"-\"",
                                    to_utf8(to_code_points(row.substr(x, 4)).front())));
        }
        if (between_levels) levels.push_back({.at = at});
        between_levels = false;
        std::vector<std::string>& rows = levels.back().rows;
        if (!rows.empty() && row.size() != rows.front().size()) {
            source.fail(at, fmt::format("this row has {} tiles, but the level's first row has {}",
                                        row.size(), rows.front().size()));
        }
        for (std::size_t x = 0; x < row.size() && !rows.empty(); ++x) {
            // Only that legend has pipes that look like this. It uses M, X, y and t for other
            // things, so it would be misread.
            if (rows.back()[x] != '[' || row[x] != 'p') continue;
            source.fail({at.line, at.column + static_cast<int>(x)},
                        "this pipe is in the legend of VGLC's Multi-layer folders, which cannot be "
                        "read; use the level in the Processed folder");
        }
        rows.emplace_back(row);
    }
};

template <class Rule>
struct LevelAction : peg::nothing<Rule> {};

template <>
struct LevelAction<Row> {
    static void apply(const auto& input, LevelReader& reader) {
        const peg::position at = input.position();
        reader.add_row(input.string_view(),
                       {static_cast<int>(at.line), static_cast<int>(at.column)});
    }
};

template <>
struct LevelAction<BlankLine> {
    static void apply0(LevelReader& reader) { reader.between_levels = true; }
};

}  // namespace

std::vector<LevelText> parse_levels(const Source& source) {
    LevelReader reader{source};
    peg::parse<Levels, LevelAction>(peg::memory_input(source.text, ""), reader);
    if (reader.levels.empty()) source.fail({}, "there is no level in this file");
    return std::move(reader.levels);
}

}  // namespace rulewright::platformer

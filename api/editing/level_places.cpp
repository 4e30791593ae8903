#include "api/editing/level_places.hpp"

#include <algorithm>
#include <map>
#include <ranges>

#include "grammar/platformer/parser.hpp"
#include "grammar/puzzlescript/comments.hpp"
#include "grammar/puzzlescript/exported_page.hpp"
#include "grammar/sokoban/lines.hpp"
#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::api {
namespace {

std::size_t line_from_zero(int number) {
    return static_cast<std::size_t>(number - 1);
}

/// "Level 3 of 10" belongs to a place in the order rather than to the level that is there now.
bool holds_number(std::string_view text, std::size_t number) {
    constexpr std::string_view digits = "0123456789";
    text.remove_prefix(std::min(text.find_first_of(digits), text.size()));
    text.remove_prefix(std::min(text.find_first_not_of('0'), text.size()));
    return text.substr(0, text.find_first_not_of(digits)) == std::to_string(number);
}

LevelPlaces puzzlescript_places(const Draft& draft) {
    namespace syntax = puzzlescript::syntax;
    if (puzzlescript::is_web_page(draft.text().text))
        return {.refusal = "This is an exported web page. Open the game's source text to edit it."};
    const auto lines = puzzlescript::commented_lines(draft.text().text);
    const syntax::Tree tree = draft.grid().as_puzzlescript()->tree();
    LevelPlaces places;
    // The last line that stays where it is when the next level moves.
    std::size_t fixed = 0;
    for (const syntax::Screen& screen : tree.screens) {
        if (const auto* message = std::get_if<syntax::Message>(&screen)) {
            if (places.levels.empty() || holds_number(message->text.text, places.levels.size() + 1))
                fixed = line_from_zero(message->text.at.line);
            continue;
        }
        LevelPlace place;
        for (const syntax::Word& row : std::get<syntax::Level>(screen).rows) {
            if (row.at.line == 0) return {};
            const std::size_t line = line_from_zero(row.at.line);
            place.rows.push_back(
                {line, std::string(lines.at(line).before), std::string(lines[line].after)});
        }
        place.first = place.rows.front().line;
        place.last = place.rows.back().line;
        if (places.levels.empty()) {
            // Only a comment that touches the first level is taken to be about it.
            while (place.first > fixed + 1 && lines[place.first - 1].code.empty() &&
                   !lines[place.first - 1].comment.empty())
                --place.first;
        } else {
            place.first = std::min(fixed + 1, place.first);
            while (trim(lines[place.first].text).empty()) ++place.first;
        }
        fixed = place.last;
        places.levels.push_back(std::move(place));
    }
    return places;
}

/// A board's title stands above it after a semicolon, or in the lines below it.
void add_sokoban_titles(std::vector<LevelPlace>& levels,
                        const std::vector<std::string_view>& lines) {
    std::size_t next_level = lines.size();
    for (LevelPlace& place : levels | std::views::reverse) {
        place.first = place.rows.front().line;
        place.last = place.rows.back().line;
        while (place.first > 0 && trim(lines[place.first - 1]).starts_with(';')) --place.first;
        while (place.last + 1 < next_level && !trim(lines[place.last + 1]).empty()) ++place.last;
        next_level = place.first;
    }
}

LevelPlaces sokoban_places(const Draft& draft) {
    const std::string& text = draft.text().text;
    if (trim(text).starts_with('<'))
        return {.refusal = "The levels of an XML collection can be edited only in its source."};
    const std::vector<std::string_view> lines = split_lines(text);
    std::map<int, sokoban::Line> parts;
    for (const sokoban::Line& line : sokoban::classify_lines(text)) parts[line.number] = line;
    LevelPlaces places;
    for (const sokoban::Board& board : sokoban::parse_collection({"", text}).boards) {
        if (board.error) return {.refusal = "A board cannot be read. Correct it in the source."};
        std::size_t indent = SIZE_MAX;
        for (const sokoban::Row& row : board.rows)
            indent = std::min(indent, parts.at(row.line).text.find_first_not_of(' '));
        std::vector<RowPlace>& rows = places.levels.emplace_back().rows;
        for (const sokoban::Row& row : board.rows) {
            const std::size_t line = line_from_zero(row.line);
            // A line in run-length encoding may hold several rows.
            if (!rows.empty() && rows.back().line == line) continue;
            const sokoban::Line& part = parts.at(row.line);
            const std::string_view cells =
                part.text.substr(0, part.text.find_last_not_of(" \t") + 1);
            const std::size_t end = std::min(part.margin.size() + cells.size(), lines[line].size());
            const std::string_view after = lines[line].substr(end);
            rows.push_back({line, std::string(part.margin) + std::string(indent, ' '),
                            trim(after).empty() ? "" : std::string(after)});
            if (const std::size_t floor = cells.find_first_of("-_"); floor != std::string::npos)
                places.floor = cells[floor];
        }
    }
    add_sokoban_titles(places.levels, lines);
    return places;
}

LevelPlaces platformer_places(const Draft& draft) {
    LevelPlaces places;
    for (const platformer::LevelText& level : platformer::parse_levels({"", draft.text().text})) {
        LevelPlace& place = places.levels.emplace_back();
        place.first = line_from_zero(level.at.line);
        place.last = place.first + level.rows.size() - 1;
        for (std::size_t line = place.first; line <= place.last; ++line)
            place.rows.push_back({line, std::string(line_from_zero(level.at.column), ' ')});
    }
    return places;
}

}  // namespace

LevelPlaces find_level_places(const Draft& draft) {
    const Game* game = draft.opened().game.get();
    if (game == nullptr) return {.refusal = "The source has errors."};
    if (game->grid() == nullptr)
        return {.refusal = "This game is no grid, so it can be edited only in its source."};
    if (game->level_count() == 0) return {.refusal = "The game has no level yet."};
    if (draft.format() == Format::Vgdl) {
        if (draft.text().level_files.size() == game->level_count()) return {};
        return {.refusal = "These levels have no files of their own, so edit them in the source."};
    }
    LevelPlaces places;
    if (draft.format() == Format::PuzzleScript) places = puzzlescript_places(draft);
    if (draft.format() == Format::Sokoban) places = sokoban_places(draft);
    if (draft.format() == Format::Platformer) places = platformer_places(draft);
    if (!places.refusal.empty() || places.levels.size() == game->level_count()) return places;
    return {.refusal = "Some level could not be found in the source, so edit the levels there."};
}

std::string text_without_levels(std::string_view text, const LevelPlaces& places) {
    std::vector<std::string_view> lines = split_lines(text);
    for (const LevelPlace& place : places.levels) {
        for (std::size_t line = place.first; line <= place.last; ++line) lines[line] = "";
    }
    std::string rest;
    for (const std::string_view line : lines) {
        if (!line.empty()) rest.append(line) += '\n';
    }
    return rest;
}

std::vector<std::string> written_rows(const Draft& draft, const Layout& layout) {
    std::vector<std::string> rows;
    if (draft.format() == Format::PuzzleScript) {
        const auto level = draft.grid().as_puzzlescript()->written_level(layout);
        for (const auto& row : level.rows) rows.push_back(row.text);
        return rows;
    }
    const std::string text = format_layout(layout);
    for (const std::string_view line : split_lines(text)) {
        std::string& row = rows.emplace_back(line);
        if (draft.format() != Format::Sokoban) continue;
        row.resize(row.find_last_not_of(sokoban::glyph::floor) + 1);
        std::ranges::replace(row, sokoban::glyph::floor, draft.places().floor);
    }
    return rows;
}

}  // namespace rulewright::api

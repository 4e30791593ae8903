#include "api/editing/level_edits.hpp"

#include <algorithm>
#include <utility>

#include "api/checks.hpp"
#include "api/editing/level_places.hpp"
#include "evolve/levels/boards.hpp"
#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/vgdl/level_files.hpp"

namespace rulewright::api {
namespace {

/// A text's lines, each with its newline. An edit may put any number of lines in one's place, so
/// the numbers of the others stay true.
class EditedLines {
public:
    explicit EditedLines(std::string_view text) : ends_in_newline_(text.ends_with('\n')) {
        for (const std::string_view line : split_lines(text))
            lines_.push_back(std::string(line) + '\n');
    }

    std::string& operator[](std::size_t line) { return lines_.at(line); }
    [[nodiscard]] bool is_blank(std::size_t line) const {
        return line >= lines_.size() || trim(lines_[line]).empty();
    }
    [[nodiscard]] std::size_t size() const { return lines_.size(); }

    /// Its comments stay.
    void remove_row(const RowPlace& row) {
        const std::string rest = row.before + row.after;
        lines_.at(row.line) = trim(rest).empty() ? "" : rest + '\n';
    }

    std::string cut(const LevelPlace& place) {
        std::string block;
        for (std::size_t line = place.first; line <= place.last; ++line)
            block += std::exchange(lines_.at(line), "");
        return block;
    }

    [[nodiscard]] std::string text() const {
        std::string text;
        for (const std::string& line : lines_) text += line;
        if (!ends_in_newline_ && text.ends_with('\n')) text.pop_back();
        return text;
    }

private:
    std::vector<std::string> lines_;
    bool ends_in_newline_;
};

/// The game's levels, which the caller changes as it changes the text.
std::vector<Layout> editable_levels(const Draft& draft, LevelId level) {
    if (!draft.why_not_editable().empty()) throw InputError(draft.why_not_editable());
    require_within("the level", level_number(level), {1, draft.grid().level_count()});
    return layouts_of(draft.grid());
}

void require_drawable(const Draft& draft, const Layout& layout, const std::vector<Layout>& levels) {
    require_size(layout.size);
    if (layout.glyphs.size() != layout.size.area()) throw InputError("a level must be a rectangle");
    const std::vector<GlyphInfo> legend = draft.grid().legend();
    for (const Glyph glyph : layout.glyphs) {
        const auto holds_it = [&](const Layout& one) {
            return one.glyphs.find(glyph) != std::u32string::npos;
        };
        if (std::ranges::find(legend, glyph, &GlyphInfo::glyph) == legend.end() &&
            std::ranges::none_of(levels, holds_it))
            throw InputError("the legend has no \"" + printable(to_utf8(glyph)) + '"');
    }
}

/// `written` is the level whose rows are new. A Sokoban board loses the floor around it as it is
/// read, so that one may come back smaller.
std::shared_ptr<const Draft> read_back(const Draft& draft, GameText text,
                                       std::vector<Layout> intended,
                                       std::optional<LevelId> written = std::nullopt) {
    auto edited = draft.with_text(std::move(text));
    if (!edited->opened().game) throw InputError(edited->opened().errors());
    const bool same_format = edited->format() == draft.format();
    const auto levels = same_format ? layouts_of(edited->grid()) : std::vector<Layout>();
    if (written && draft.format() == Format::Sokoban && levels.size() == intended.size())
        intended[index(*written)] = levels[index(*written)];
    if (levels != intended || !edited->why_not_editable().empty())
        throw InputError("the source would not read back as these levels, so make this edit there");
    return edited;
}

bool has_level_files(const Draft& draft) {
    return draft.places().levels.empty();
}

/// Level files are played in the order of their names, so the names stay and the texts move.
GameText with_level_texts(const Draft& draft, const std::vector<std::string>& texts) {
    GameText game = draft.text();
    std::vector<LevelFile>& files = game.level_files;
    while (files.size() < texts.size()) {
        const std::string stem = draft.path().stem().string();
        const char* digits = files.back().name.c_str() + stem.size() + std::size("_lvl") - 1;
        files.push_back({vgdl::level_file_name(stem, std::strtoul(digits, nullptr, 10) + 1)});
    }
    files.resize(texts.size());
    for (std::size_t i = 0; i < texts.size(); ++i) files[i].text = texts[i];
    return game;
}

std::vector<std::string> level_texts(const Draft& draft) {
    std::vector<std::string> texts;
    for (const LevelFile& file : draft.text().level_files) texts.push_back(file.text);
    return texts;
}

/// Rows that are the same at the top and at the bottom keep their lines, and so their comments.
std::string with_rows(const Draft& draft, const LevelPlace& place,
                      const std::vector<std::string>& old, const std::vector<std::string>& rows) {
    EditedLines lines(draft.text().text);
    const bool a_line_a_row = old.size() == place.rows.size();
    std::size_t lines_left = place.rows.size();
    std::size_t rows_left = rows.size();
    while (a_line_a_row && lines_left > 1 && rows_left > 1 &&
           old[lines_left - 1] == rows[rows_left - 1]) {
        --lines_left;
        --rows_left;
    }
    for (std::size_t y = 0; y < std::max(lines_left, rows_left); ++y) {
        const RowPlace& row = place.rows[std::min(y, lines_left - 1)];
        if (y >= rows_left) {
            lines.remove_row(row);
        } else if (y >= lines_left) {
            lines[row.line] += (trim(row.before).empty() ? row.before : "") + rows[y] + '\n';
        } else if (!a_line_a_row || old[y] != rows[y]) {
            lines[row.line] = row.before + rows[y] + row.after + '\n';
        }
    }
    return lines.text();
}

}  // namespace

std::shared_ptr<const Draft> replace_level(const Draft& draft, LevelId level,
                                           const Layout& layout) {
    std::vector<Layout> levels = editable_levels(draft, level);
    require_drawable(draft, layout, levels);
    const Layout old = std::exchange(levels[index(level)], layout);
    GameText text = draft.text();
    if (has_level_files(draft)) {
        if (layout != old) text.level_files[index(level)].text = format_layout(layout);
    } else {
        text.text = with_rows(draft, draft.places().levels[index(level)], written_rows(draft, old),
                              written_rows(draft, layout));
    }
    return read_back(draft, std::move(text), std::move(levels), level);
}

std::shared_ptr<const Draft> add_level_after(const Draft& draft, LevelId level,
                                             const Layout& layout) {
    std::vector<Layout> levels = editable_levels(draft, level);
    require_drawable(draft, layout, levels);
    const auto added = make_id<LevelId>(index(level) + 1);
    const auto position = static_cast<std::ptrdiff_t>(index(added));
    levels.insert(levels.begin() + position, layout);
    if (has_level_files(draft)) {
        std::vector<std::string> texts = level_texts(draft);
        texts.insert(texts.begin() + position, format_layout(layout));
        return read_back(draft, with_level_texts(draft, texts), std::move(levels));
    }
    EditedLines lines(draft.text().text);
    const std::size_t last = draft.places().levels[index(level)].last;
    lines[last] += '\n';
    for (const std::string& row : written_rows(draft, layout)) lines[last] += row + '\n';
    if (!lines.is_blank(last + 1)) lines[last] += '\n';
    return read_back(draft, {lines.text()}, std::move(levels), added);
}

std::shared_ptr<const Draft> remove_level(const Draft& draft, LevelId level) {
    std::vector<Layout> levels = editable_levels(draft, level);
    if (levels.size() == 1) throw InputError("a game needs a level, so its only one stays");
    const auto position = static_cast<std::ptrdiff_t>(index(level));
    levels.erase(levels.begin() + position);
    if (has_level_files(draft)) {
        std::vector<std::string> texts = level_texts(draft);
        texts.erase(texts.begin() + position);
        return read_back(draft, with_level_texts(draft, texts), std::move(levels));
    }
    EditedLines lines(draft.text().text);
    LevelPlace place = draft.places().levels[index(level)];
    if (draft.format() == Format::PuzzleScript) {
        place.first = place.rows.front().line;
        for (const RowPlace& row : place.rows) lines.remove_row(row);
    } else {
        lines.cut(place);
    }
    // Of the blank lines on its two sides, one is enough.
    const bool is_last_line = place.last + 1 == lines.size();
    if (place.first > 0 && lines.is_blank(place.first - 1) && lines.is_blank(place.last + 1))
        lines[is_last_line ? place.first - 1 : place.last + 1].clear();
    return read_back(draft, {lines.text()}, std::move(levels));
}

std::shared_ptr<const Draft> reorder_levels(const Draft& draft, const std::vector<LevelId>& order) {
    const std::vector<Layout> old = editable_levels(draft, LevelId{});
    if (!std::ranges::is_permutation(order, LevelList().chosen(draft.grid())))
        throw InputError("an order must name every level once");
    const auto in_order = [&](const auto& items) {
        std::remove_cvref_t<decltype(items)> ordered;
        for (const LevelId level : order) ordered.push_back(items[index(level)]);
        return ordered;
    };
    if (has_level_files(draft))
        return read_back(draft, with_level_texts(draft, in_order(level_texts(draft))),
                         in_order(old));

    const std::vector<LevelPlace>& places = draft.places().levels;
    EditedLines lines(draft.text().text);
    std::vector<std::string> blocks;
    for (const LevelPlace& place : places) blocks.push_back(lines.cut(place));
    for (std::size_t slot = 0; slot < places.size(); ++slot) {
        // A message may have been all that parted two levels.
        const bool needs_gap = slot > 0 && places[slot - 1].last + 1 == places[slot].first &&
                               index(order[slot]) != slot;
        lines[places[slot].first] = (needs_gap ? "\n" : "") + blocks[index(order[slot])];
    }
    return read_back(draft, {lines.text()}, in_order(old));
}

Layout resized_level(const Draft& draft, LevelId level, Direction side, bool grow) {
    Layout layout = editable_levels(draft, level)[index(level)];
    const evolve::Palette palette = draft.palette();
    // Columns are resized as the rows of the transposed level.
    if (is_horizontal(side)) layout = evolve::transposed(layout);
    const auto width = static_cast<std::size_t>(layout.size.width);
    const auto height = static_cast<std::size_t>(layout.size.height);
    const bool at_top = side == Direction::Up || side == Direction::Left;
    const auto row = [&](std::size_t y) { return layout.glyphs.substr(y * width, width); };
    const auto is_wall = [&](Glyph glyph) { return palette.reader().is_wall(glyph); };
    const std::size_t edge = at_top ? 0 : height - 1;
    const auto walls = std::ranges::count_if(row(edge), is_wall);
    const bool is_walled = height > 2 && (walls > 2 || walls == layout.size.width);
    const std::size_t y = !is_walled ? edge : at_top ? 1 : height - 2;
    if (grow) {
        std::u32string added = row(y);
        std::ranges::replace_if(added, std::not_fn(is_wall), palette.floor());
        layout.glyphs.insert((at_top ? y : y + 1) * width, added);
    } else {
        if (height == 1) throw InputError("the level cannot be any smaller");
        layout.glyphs.erase(y * width, width);
    }
    layout.size.height += grow ? 1 : -1;
    return is_horizontal(side) ? evolve::transposed(layout) : layout;
}

Layout empty_room(const Draft& draft, LevelId level) {
    const Layout model = editable_levels(draft, level)[index(level)];
    const evolve::Palette palette = draft.palette();
    const Size size{std::max(model.size.width, 4), std::max(model.size.height, 4)};
    Layout room{size, std::u32string(size.area(), palette.floor())};
    const bool has_walls = std::ranges::any_of(
        model.glyphs, [&](Glyph glyph) { return palette.reader().is_wall(glyph); });
    for (std::size_t cell = 0; has_walls && cell < size.area(); ++cell) {
        if (size.on_edge(make_id<Cell>(cell))) room.glyphs[cell] = palette.wall();
    }
    const auto player = std::ranges::find_if(
        palette.glyphs(), [&](Glyph glyph) { return palette.has_player(glyph); });
    if (player != palette.glyphs().end())
        room.glyphs[index(size.cell({1, size.height - 2}))] = palette.split(*player).top;
    return room;
}

}  // namespace rulewright::api

#include "evolve/levels/edits.hpp"

#include <algorithm>
#include <map>

namespace rulewright::evolve {
namespace {

/// How many cells to try for a piece before giving up.
constexpr int places_to_try = 12;

}  // namespace

BoardEditor::BoardEditor(Layout& layout, const Palette& palette, Random& random)
    : layout_(layout),
      palette_(palette),
      reader_(palette.reader()),
      random_(random),
      edit_area_(layout, palette) {}

void BoardEditor::mutate(std::span<const ObjectId> wanted) {
    for (const ObjectId kind : wanted) {
        if (reader_.count(layout_, kind) == 0 && random_.chance(0.5)) add(kind);
    }
    do {
        apply(choose(board_edits, random_));
    } while (random_.chance(chance_of_another));
    mend_counts();
}

void BoardEditor::apply(BoardEdit edit) {
    switch (edit) {
        case BoardEdit::MovePiece: return move_piece();
        case BoardEdit::ToggleWall: return toggle_wall();
        case BoardEdit::AddPiece: return add_piece();
        case BoardEdit::ChangePiece: return change_piece();
        case BoardEdit::SwapPieces: return swap_pieces();
        case BoardEdit::PaintTerrain: return paint_terrain();
        case BoardEdit::TakePiece:
            if (const auto cell = find_piece(false)) take_at(*cell);
            return;
    }
}

template <class Wanted>
std::optional<Cell> BoardEditor::find(Wanted wanted) {
    std::vector<Cell> cells;
    std::ranges::copy_if(edit_area_.editable(), std::back_inserter(cells),
                         [&](Cell cell) { return wanted(at(cell)); });
    return cells.empty() ? std::nullopt : std::optional(random_.pick(cells));
}

/// Picks a glyph first and then a cell that has it, so that one crate is as likely to be chosen as
/// any of many coins.
std::optional<Cell> BoardEditor::find_piece(bool or_player) {
    std::u32string glyphs;
    for (const Cell cell : edit_area_.editable()) {
        const Glyph glyph = at(cell);
        if (palette_.is_piece(glyph) && (or_player || !palette_.has_player(glyph)) &&
            glyphs.find(glyph) == std::u32string::npos)
            glyphs += glyph;
    }
    if (glyphs.empty()) return std::nullopt;
    return find([chosen = random_.pick(glyphs)](Glyph glyph) { return glyph == chosen; });
}

/// A piece may replace a wall, or none could be added to a cramped board.
bool BoardEditor::place(const Palette::Shape& shape, Point origin) {
    std::vector<std::pair<Cell, Glyph>> writes;
    for (const auto& [offset, glyph] : shape) {
        const Point point{origin.x + offset.x, origin.y + offset.y};
        if (!layout_.size.contains(point) || !edit_area_.is_editable(layout_.size.cell(point)))
            return false;
        const Cell cell = layout_.size.cell(point);
        std::optional<Glyph> stacked = palette_.stack(glyph, at(cell));
        if (!stacked && (reader_.is_wall(at(cell)) || palette_.is_terrain(at(cell))))
            stacked = glyph;
        if (!stacked) return false;
        writes.emplace_back(cell, *stacked);
    }
    for (const auto& [cell, glyph] : writes) at(cell) = glyph;
    return true;
}

bool BoardEditor::add(const Palette::Shape& shape) {
    for (int tried = 0; tried < places_to_try && !edit_area_.editable().empty(); ++tried) {
        const Cell cell = random_.pick(edit_area_.editable());
        const bool spares_walls = tried < places_to_try / 2;
        if (spares_walls && reader_.is_wall(at(cell))) continue;
        if (place(shape, layout_.size.point(cell))) return growing_ = true;
    }
    return false;
}

bool BoardEditor::add(ObjectId kind) {
    const std::span<const Palette::Shape> shapes = palette_.shapes_with(kind);
    if (shapes.empty()) return false;
    Palette::Shape shape = random_.pick(shapes);
    // Terrain is laid in areas, so it begins with two cells.
    if (palette_.anatomy()[kind].terrain)
        shape.push_back({Point{}.moved(random_.pick(all_directions)), shape.front().second});
    return add(shape);
}

bool BoardEditor::take_at(Cell cell) {
    const std::vector<Cell> cells = palette_.cells_of_piece(layout_, cell);
    if (!std::ranges::all_of(cells, [&](Cell one) { return edit_area_.is_editable(one); }))
        return false;
    for (const Cell one : cells) at(one) = palette_.split(at(one)).under;
    growing_ = false;
    return true;
}

bool BoardEditor::take(ObjectId kind) {
    const auto cell = find([&](Glyph glyph) { return reader_.holds(glyph, kind); });
    if (!cell) return false;
    const Glyph top = palette_.split(at(*cell)).top;
    if (reader_.holds(top, kind)) return take_at(*cell);
    at(*cell) = top;
    return true;
}

bool BoardEditor::build_wall(Cell cell) {
    const bool is_clear = reader_.is_floor(at(cell)) || palette_.is_terrain(at(cell));
    if (!is_clear || palette_.anatomy().habits.no_inner_walls || !edit_area_.is_editable(cell) ||
        palette_.wall() == palette_.floor())
        return false;
    at(cell) = palette_.wall();
    return true;
}

void BoardEditor::move_piece() {
    const std::optional<Cell> from = find_piece(true);
    if (!from) return;
    const Point origin = layout_.size.point(*from);
    const std::u32string before = layout_.glyphs;
    Palette::Shape shape;
    for (const Cell cell : palette_.cells_of_piece(layout_, *from)) {
        const Point point = layout_.size.point(cell);
        shape.push_back({{point.x - origin.x, point.y - origin.y}, palette_.split(at(cell)).top});
    }
    const bool was_growing = growing_;
    const bool moved =
        take_at(*from) &&
        ((random_.chance(0.5) && place(shape, origin.moved(random_.pick(all_directions)))) ||
         add(shape));
    if (!moved) layout_.glyphs = before;
    growing_ = was_growing;
}

void BoardEditor::toggle_wall() {
    if (palette_.anatomy().habits.no_inner_walls) return move_piece();
    const auto cell =
        find([&](Glyph glyph) { return !palette_.is_piece(glyph) || palette_.is_terrain(glyph); });
    if (cell && !build_wall(*cell)) at(*cell) = palette_.floor();
}

/// Usually adds a kind of piece that the level already has, since a new kind changes what the level
/// is about.
void BoardEditor::add_piece() {
    const std::optional<Cell> model = find_piece(false);
    if (palette_.pieces().empty()) return;
    const Glyph glyph =
        model && random_.chance(0.85) ? at(*model) : random_.pick(palette_.pieces());
    if (!reader_.kinds(glyph).empty()) add(random_.pick(reader_.kinds(glyph)));
}

void BoardEditor::change_piece() {
    const std::optional<Cell> cell = find_piece(false);
    const std::optional<Cell> model = find_piece(false);
    if (!cell || !model) return;
    const Glyph glyph = palette_.split(at(*model)).top;
    if (take_at(*cell)) place({{{}, glyph}}, layout_.size.point(*cell));
}

void BoardEditor::swap_pieces() {
    const std::optional<Cell> one = find_piece(true);
    const std::optional<Cell> other = find_piece(false);
    if (one && other) std::swap(at(*one), at(*other));
}

/// Terrain spreads and shrinks at its edges, so that it stays in areas.
void BoardEditor::paint_terrain() {
    const auto from = find([&](Glyph glyph) { return palette_.is_terrain(glyph); });
    if (!from) return toggle_wall();
    const std::optional<Cell> next = layout_.size.neighbour(*from, random_.pick(all_directions));
    if (!next || !edit_area_.is_editable(*next)) return;
    if (palette_.is_piece(at(*next)) && !palette_.is_terrain(at(*next))) return;
    random_.chance(0.5) ? at(*next) = at(*from) : at(*from) = at(*next);
}

void BoardEditor::mend_counts() {
    const Habits& habits = palette_.anatomy().habits;
    const bool grows = growing_;
    const auto count = [&](ObjectId kind) { return reader_.count(layout_, kind); };
    const auto mend_one = [&] {
        for (const Habits::Count& usual : habits.counts) {
            if (!usual.is_fixed()) continue;
            const std::size_t now = count(usual.kind);
            if (now == 0 || now == usual.most) continue;
            return now < usual.most && grows ? add(usual.kind) : take(usual.kind);
        }
        for (auto [fewer, more] : habits.equal_counts) {
            if (count(fewer) == count(more)) continue;
            if (count(fewer) > count(more)) std::swap(fewer, more);
            return grows ? add(fewer) : take(more);
        }
        return false;
    };
    for (int mended = 0; mended < places_to_try && mend_one(); ++mended) {
    }
}

Layout cross(Layout layout, const Layout& donor, Random& random) {
    if (layout.size != donor.size) return layout;
    const Point a = layout.size.point(make_id<Cell>(random.below(layout.size.area())));
    const Point b = layout.size.point(make_id<Cell>(random.below(layout.size.area())));
    for (int y = std::min(a.y, b.y); y <= std::max(a.y, b.y); ++y) {
        for (int x = std::min(a.x, b.x); x <= std::max(a.x, b.x); ++x) {
            const std::size_t cell = index(layout.size.cell({x, y}));
            layout.glyphs[cell] = donor.glyphs[cell];
        }
    }
    return layout;
}

void seal_pockets(Layout& layout, const Layout& before, const Palette& palette) {
    if (layout.size != before.size || palette.wall() == palette.floor()) return;
    const EditableArea was(before, palette);
    const std::vector<bool> rooms = palette.reader().rooms_with(layout, [&](Glyph glyph) {
        return palette.is_in_play(glyph) && !palette.is_terrain(glyph);
    });
    for (const Cell cell : was.editable()) {
        Glyph& glyph = layout.glyphs[index(cell)];
        if (!rooms[index(cell)] && !palette.reader().blocks(glyph)) glyph = palette.wall();
    }
}

Layout scatter(Size size, const Layout& model, std::size_t most, const Palette& palette,
               Random& random) {
    constexpr double most_walls = 0.4;
    Layout layout{size, std::u32string(size.area(), palette.floor())};
    const bool has_rim =
        !EditableArea(model, palette).is_open() && std::min(size.width, size.height) > 2;
    std::vector<Cell> inside;
    for (std::size_t cell = 0; cell < size.area(); ++cell) {
        if (has_rim && size.on_edge(make_id<Cell>(cell))) {
            layout.glyphs[cell] = palette.wall();
        } else {
            inside.push_back(make_id<Cell>(cell));
        }
    }
    std::vector<Palette::Shape> shapes = palette.shapes_in(model);
    if (shapes.empty()) return layout;
    // The editor finds its area from where the pieces are, so put one on the board while it is
    // constructed.
    const auto player = std::ranges::find_if(shapes, [&](const Palette::Shape& shape) {
        return palette.has_player(shape.front().second);
    });
    layout.glyphs[index(inside.front())] =
        (player == shapes.end() ? shapes.front() : *player).front().second;
    BoardEditor editor(layout, palette, random);
    layout.glyphs[index(inside.front())] = palette.floor();

    random.shuffle(shapes);
    std::map<Glyph, std::size_t> counts;
    for (const Palette::Shape& shape : shapes) {
        const Glyph glyph = palette.plain(shape.front().second);
        if (palette.has_player(glyph) || ++counts[glyph] <= most) editor.add(shape);
    }
    editor.mend_counts();
    const Layout bare = layout;
    const double walls = most_walls * random.unit();
    for (const Cell cell : inside) {
        if (random.chance(walls)) editor.build_wall(cell);
    }
    seal_pockets(layout, bare, palette);
    return layout;
}

}  // namespace rulewright::evolve

#include "interpreter/anatomy/board_reader.hpp"

#include <algorithm>

namespace rulewright {

BoardReader::BoardReader(const GridGame& game, const std::vector<ObjectPart>& parts) : ascii_(128) {
    for (const GlyphInfo& entry : game.legend()) {
        Meaning& meaning =
            entry.glyph < ascii_.size() ? ascii_[entry.glyph] : meanings_[entry.glyph];
        meaning.objects = entry.objects;
        std::ranges::sort(meaning.objects);
        for (const ObjectId object : meaning.objects) {
            const ObjectPart& part = parts[index(object)];
            // A level's number may be of the wall's kind, and then counts as a wall.
            const Role role = parts[index(part.kind)].role;
            meaning.has_fixture |= part.role == Role::Fixture;
            meaning.has_player |= role == Role::Player;
            meaning.blocks |= part.blocks;
            if (role != Role::Floor && role != Role::Decoration) meaning.kinds.push_back(part.kind);
        }
        std::ranges::sort(meaning.kinds);
        meaning.is_wall = meaning.blocks && std::ranges::all_of(meaning.kinds, [&](ObjectId kind) {
                              const Role role = parts[index(kind)].role;
                              return role == Role::Wall || role == Role::Fixture;
                          });
    }
}

const BoardReader::Meaning& BoardReader::rare_meaning(Glyph glyph) const {
    static const Meaning nothing;
    const auto found = meanings_.find(glyph);
    return found == meanings_.end() ? nothing : found->second;
}

bool BoardReader::holds(Glyph glyph, ObjectId kind) const {
    return std::ranges::binary_search(kinds(glyph), kind);
}

std::size_t BoardReader::count(const Layout& layout, ObjectId kind) const {
    return static_cast<std::size_t>(
        std::ranges::count_if(layout.glyphs, [&](Glyph glyph) { return holds(glyph, kind); }));
}

void BoardReader::flood(const Layout& layout, std::vector<bool>& marked) const {
    std::vector<Cell> open;
    for (std::size_t cell = 0; cell < marked.size(); ++cell) {
        if (marked[cell]) open.push_back(make_id<Cell>(cell));
    }
    while (!open.empty()) {
        const Point point = layout.size.point(open.back());
        open.pop_back();
        for (const Direction direction : all_directions) {
            if (!layout.size.contains(point.moved(direction))) continue;
            const Cell next = layout.size.cell(point.moved(direction));
            if (marked[index(next)] || blocks(layout.glyphs[index(next)])) continue;
            marked[index(next)] = true;
            open.push_back(next);
        }
    }
}

std::vector<bool> BoardReader::rooms_with(const Layout& layout,
                                          const std::function<bool(Glyph)>& is_wanted) const {
    std::vector<bool> rooms(layout.glyphs.size());
    for (std::size_t cell = 0; cell < rooms.size(); ++cell)
        rooms[cell] = !blocks(layout.glyphs[cell]) && is_wanted(layout.glyphs[cell]);
    flood(layout, rooms);
    return rooms;
}

std::vector<bool> BoardReader::play_area(const Layout& layout) const {
    std::vector<bool> outside(layout.glyphs.size());
    for (std::size_t cell = 0; cell < outside.size(); ++cell)
        outside[cell] = layout.size.on_edge(make_id<Cell>(cell)) && !blocks(layout.glyphs[cell]);
    flood(layout, outside);
    std::vector<bool> area(layout.glyphs.size());
    for (std::size_t cell = 0; cell < area.size(); ++cell) {
        const Glyph glyph = layout.glyphs[cell];
        area[cell] = !blocks(glyph) && (has_player(glyph) || (is_piece(glyph) && !outside[cell]));
    }
    flood(layout, area);
    // Rules may put the player on the board themselves.
    return std::ranges::count(area, true) == 0 ? outside : area;
}

bool touches(const std::vector<bool>& marked, Size size, Cell cell) {
    return std::ranges::any_of(all_directions, [&](Direction side) {
        const std::optional<Cell> next = size.neighbour(cell, side);
        return next && marked[index(*next)];
    });
}

std::vector<Cell> cells_around(Size size, Cell cell) {
    std::vector<Cell> cells;
    const Point centre = size.point(cell);
    for (int y = centre.y - 1; y <= centre.y + 1; ++y) {
        for (int x = centre.x - 1; x <= centre.x + 1; ++x) {
            if (size.contains({x, y}) && Point{x, y} != centre) cells.push_back(size.cell({x, y}));
        }
    }
    return cells;
}

}  // namespace rulewright

#include "interpreter/anatomy/board_reader.hpp"

#include <algorithm>

namespace rulewright {
namespace {

/// Flood fill. By `Cell`: whether open cells connect it to an open seed.
template <class IsSeed, class IsOpen>
std::vector<bool> flood(Size size, IsSeed is_seed, IsOpen is_open) {
    std::vector<bool> reached(size.area());
    std::vector<Cell> waiting;
    const auto reach = [&](std::size_t cell) {
        if (reached[cell] || !is_open(cell)) return;
        reached[cell] = true;
        waiting.push_back(make_id<Cell>(cell));
    };
    for (std::size_t cell = 0; cell < reached.size(); ++cell) {
        if (is_seed(cell)) reach(cell);
    }
    while (!waiting.empty()) {
        const Point point = size.point(waiting.back());
        waiting.pop_back();
        for (const Direction direction : all_directions) {
            if (size.contains(point.moved(direction)))
                reach(index(size.cell(point.moved(direction))));
        }
    }
    return reached;
}

}  // namespace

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
            meaning.moves |= part.moves && role == Role::Piece;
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

std::vector<bool> BoardReader::outside(const Layout& layout) const {
    const auto is_bare = [&](std::size_t cell) { return is_floor(layout.glyphs[cell]); };
    const auto on_edge = [&](std::size_t cell) { return layout.size.on_edge(make_id<Cell>(cell)); };
    const auto is_player = [&](std::size_t cell) { return has_player(layout.glyphs[cell]); };
    const std::vector<bool> walk = flood(layout.size, is_player, [&](std::size_t cell) {
        return is_player(cell) || is_bare(cell) || meaning(layout.glyphs[cell]).moves;
    });
    std::size_t walked = 0;
    std::size_t edge = 0;
    for (std::size_t cell = 0; cell < walk.size(); ++cell) {
        walked += walk[cell];
        edge += walk[cell] && on_edge(cell) && !is_player(cell);
    }
    if (walked == 0 || edge > 0) return std::vector<bool>(walk.size());
    return flood(layout.size, on_edge, is_bare);
}

std::vector<bool> BoardReader::rooms_with(const Layout& layout,
                                          const std::function<bool(Glyph)>& is_wanted) const {
    const std::vector<bool> out = outside(layout);
    return flood(
        layout.size, [&](std::size_t cell) { return is_wanted(layout.glyphs[cell]); },
        [&](std::size_t cell) { return !out[cell] && !blocks(layout.glyphs[cell]); });
}

std::vector<bool> BoardReader::play_area(const Layout& layout) const {
    const auto is_open = [&](std::size_t cell) { return !blocks(layout.glyphs[cell]); };
    const std::vector<bool> unwalled = flood(
        layout.size, [&](std::size_t cell) { return layout.size.on_edge(make_id<Cell>(cell)); },
        is_open);
    const std::vector<bool> out = outside(layout);
    const std::vector<bool> area = flood(
        layout.size,
        [&](std::size_t cell) {
            const Glyph glyph = layout.glyphs[cell];
            return has_player(glyph) || (is_piece(glyph) && !unwalled[cell]);
        },
        [&](std::size_t cell) { return !out[cell] && is_open(cell); });
    // Rules may put the player on the board themselves.
    return std::ranges::count(area, true) == 0 ? unwalled : area;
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

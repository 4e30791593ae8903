#include "evolve/levels/palette.hpp"

#include <algorithm>

namespace rulewright::evolve {

Palette::Palette(const GridGame& game, std::span<const Layout> examples)
    : Palette(game, examples, game.anatomy()) {}

Palette::Palette(const GridGame& game, std::span<const Layout> examples, Anatomy anatomy)
    : anatomy_(std::move(anatomy)),
      reader_(game, anatomy_.objects),
      in_play_(anatomy_.objects.size()) {
    const std::vector<GlyphInfo> legend = game.legend();
    choose_glyphs(examples, legend);
    for (const GlyphInfo& entry : legend) {
        std::ranges::set_difference(reader_.objects(entry.glyph), reader_.objects(floor_),
                                    std::back_inserter(objects_[entry.glyph]));
    }
    for (const Layout& layout : examples) {
        for (const Shape& shape : shapes_in(layout)) {
            for (const ObjectId kind : reader_.kinds(shape.front().second)) {
                if (std::ranges::count(shapes_[kind], shape) == 0) shapes_[kind].push_back(shape);
            }
        }
    }
}

void Palette::choose_glyphs(std::span<const Layout> examples,
                            const std::vector<GlyphInfo>& legend) {
    for (const Layout& layout : examples) {
        const std::vector<bool> area = reader_.play_area(layout);
        const std::vector<bool> own_rooms =
            reader_.rooms_with(layout, [&](Glyph glyph) { return has_player(glyph); });
        const bool shows_player = std::ranges::count(own_rooms, true) > 0;
        for (std::size_t cell = 0; cell < area.size(); ++cell) {
            const Glyph glyph = layout.glyphs[cell];
            const auto near = [&](const std::vector<bool>& cells) {
                return cells[cell] ||
                       (reader_.blocks(glyph) && touches(cells, layout.size, make_id<Cell>(cell)));
            };
            if (!near(area) || reader_.has_fixture(glyph)) continue;
            ++uses_[glyph];
            for (const ObjectId kind : reader_.kinds(glyph)) {
                // A goal, and whatever the rules move, is in play wherever it stands.
                if (!shows_player || near(own_rooms) || anatomy_[kind].role == Role::Goal ||
                    anatomy_[kind].moves)
                    in_play_[index(kind)] = true;
            }
        }
    }
    // Of two glyphs for the same thing, prefer the one that the author uses more, and then the one
    // with fewer objects.
    for (const GlyphInfo& entry : legend) by_favour_.push_back(entry.glyph);
    std::ranges::stable_sort(by_favour_, std::greater(), [&](Glyph glyph) {
        return std::tuple(uses_[glyph], !reader_.has_fixture(glyph),
                          -std::ssize(reader_.objects(glyph)));
    });
    for (const Glyph glyph : by_favour_) {
        glyphs_.try_emplace(reader_.kinds(glyph), glyph);
        if (uses_[glyph] > 0 && is_piece(glyph) && !has_player(glyph) && is_in_play(glyph))
            pieces_.push_back(glyph);
    }
    // In some games every cell has ground that the rules look at, so no glyph is bare floor.
    const auto is_ground = [&](Glyph glyph) {
        return !reader_.blocks(glyph) && !has_player(glyph);
    };
    const auto ground = std::ranges::find_if(by_favour_, is_ground);
    floor_ = glyph_for({}).value_or(ground != by_favour_.end() ? *ground : Glyph{});
    const auto wall =
        std::ranges::find_if(by_favour_, [&](Glyph glyph) { return reader_.is_wall(glyph); });
    wall_ = wall != by_favour_.end() && uses_[*wall] > 0 ? *wall : floor_;
}

const std::vector<ObjectId>& Palette::objects(Glyph glyph) const {
    static const std::vector<ObjectId> nothing;
    const auto found = objects_.find(glyph);
    return found == objects_.end() ? nothing : found->second;
}

bool Palette::holds(Glyph glyph, ObjectId object) const {
    return std::ranges::binary_search(objects(glyph), object);
}

bool Palette::is_terrain(Glyph glyph) const {
    return is_piece(glyph) && std::ranges::all_of(reader_.kinds(glyph), [&](ObjectId kind) {
               return anatomy_[kind].terrain;
           });
}

bool Palette::is_in_play(Glyph glyph) const {
    return is_piece(glyph) && std::ranges::any_of(reader_.kinds(glyph), [&](ObjectId kind) {
               return in_play_[index(kind)];
           });
}

Glyph Palette::plain(Glyph glyph) const {
    return glyph_for(reader_.kinds(glyph)).value_or(glyph);
}

Palette::Parts Palette::split(Glyph glyph) const {
    std::vector<ObjectId> rest = reader_.kinds(glyph);
    if (rest.size() < 2) return {glyph, floor_};
    const auto lifted = std::ranges::max_element(rest, {}, [&](ObjectId kind) {
        return std::tuple(anatomy_[kind].role == Role::Player, anatomy_[kind].moves, kind);
    });
    const std::optional<Glyph> top = glyph_for({*lifted});
    rest.erase(lifted);
    const std::optional<Glyph> under = glyph_for(rest);
    return top && under ? Parts{*top, *under} : Parts{glyph, floor_};
}

std::optional<Glyph> Palette::stack(Glyph top, Glyph under) const {
    if (reader_.is_floor(under)) return top;
    std::vector<ObjectId> both;
    std::ranges::merge(reader_.kinds(top), reader_.kinds(under), std::back_inserter(both));
    const std::optional<Glyph> stacked = glyph_for(both);
    const bool hides = stacked && has_player(*stacked) && !is_terrain(under);
    return hides && uses_.at(*stacked) == 0 ? std::nullopt : stacked;
}

std::size_t Palette::count_pieces(const Layout& layout) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        layout.glyphs, [&](Glyph glyph) { return is_in_play(glyph) && !is_terrain(glyph); }));
}

bool Palette::are_bound(Glyph one, Glyph other, Direction side) const {
    return std::ranges::any_of(anatomy_.habits.neighbours, [&](const Habits::Neighbour& habit) {
        const auto is_loose = [&](ObjectId kind) {
            return anatomy_[kind].role != Role::Wall && !anatomy_[kind].terrain;
        };
        const auto binds = [&](Glyph from, Glyph to, Direction way) {
            return reader_.holds(from, habit.kind) && reader_.holds(to, habit.other) &&
                   habit.side.value_or(way) == way;
        };
        return is_loose(habit.kind) && is_loose(habit.other) &&
               (binds(one, other, side) || binds(other, one, opposite(side)));
    });
}

std::vector<Cell> Palette::cells_of_piece(const Layout& layout, Cell cell) const {
    // Anything larger is more of a landscape than a piece, and is edited a cell at a time.
    constexpr std::size_t largest_piece = 12;
    std::vector<Cell> cells{cell};
    for (std::size_t done = 0; done < cells.size() && cells.size() <= largest_piece; ++done) {
        const Glyph glyph = split(layout.glyphs[index(cells[done])]).top;
        for (const Direction side : all_directions) {
            const std::optional<Cell> next = layout.size.neighbour(cells[done], side);
            if (next && std::ranges::count(cells, *next) == 0 &&
                are_bound(glyph, split(layout.glyphs[index(*next)]).top, side)) {
                cells.push_back(*next);
            }
        }
    }
    if (cells.size() > largest_piece) cells.resize(1);
    return cells;
}

std::vector<Palette::Shape> Palette::shapes_in(const Layout& layout) const {
    std::vector<Shape> shapes;
    Layout left = layout;
    for (std::size_t first = 0; first < left.glyphs.size(); ++first) {
        // Removing a piece may uncover another one in the same cell.
        while (is_in_play(left.glyphs[first]) && left.glyphs[first] != floor_) {
            const Point origin = left.size.point(make_id<Cell>(first));
            Shape& shape = shapes.emplace_back();
            for (const Cell cell : cells_of_piece(left, make_id<Cell>(first))) {
                const Point point = left.size.point(cell);
                const auto [top, under] = split(left.glyphs[index(cell)]);
                shape.push_back({{point.x - origin.x, point.y - origin.y}, top});
                left.glyphs[index(cell)] = under;
            }
        }
    }
    return shapes;
}

std::span<const Palette::Shape> Palette::shapes_with(ObjectId kind) const {
    const auto found = shapes_.find(kind);
    return found == shapes_.end() ? std::span<const Shape>() : found->second;
}

std::optional<Glyph> Palette::glyph_for(const std::vector<ObjectId>& kinds) const {
    const auto found = glyphs_.find(kinds);
    return found == glyphs_.end() ? std::nullopt : std::optional(found->second);
}

}  // namespace rulewright::evolve

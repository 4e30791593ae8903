#include "evolve/levels/edits.hpp"

#include <algorithm>
#include <map>

#include "evolve/levels/boards.hpp"

namespace rulewright::evolve {
namespace {

class Editor {
public:
    Editor(Layout& layout, const Palette& palette, Random& random)
        : layout_(layout), palette_(palette), random_(random), open_(open_cells(layout, palette)) {}

    void edit() {
        if (open_.empty()) return;
        const std::size_t roll = random_.below(100);
        if (roll < 38) return move_piece();
        if (roll < 68) return toggle_wall();
        if (roll < 76) return std::swap(at(random_.pick(open_)), at(random_.pick(open_)));
        if (roll < 80) return slide_line();
        // Goals tend to pair things up, so pieces also come and go in twos.
        const bool adds = roll < 92;
        for (int left = random_.between(1, 2); left > 0; --left) adds ? add_piece() : take_piece();
    }

    void take_piece() {
        const auto cell = find([&](Glyph glyph) { return is_loose_piece(glyph); });
        if (cell) at(*cell) = palette_.split(at(*cell)).under;
    }

    void toggle_wall() {
        const auto cell = find([&](Glyph glyph) { return !palette_.is_piece(glyph); });
        if (cell) at(*cell) = at(*cell) == palette_.wall() ? palette_.floor() : palette_.wall();
    }

private:
    Glyph& at(std::size_t cell) { return layout_.glyphs[cell]; }

    [[nodiscard]] bool is_loose_piece(Glyph glyph) const {
        return palette_.is_piece(glyph) && !palette_.has_player(glyph);
    }

    template <class Wanted>
    std::optional<std::size_t> find(Wanted wanted) {
        std::vector<std::size_t> cells;
        for (const std::size_t cell : open_) {
            if (wanted(at(cell))) cells.push_back(cell);
        }
        return cells.empty() ? std::nullopt : std::optional(random_.pick(cells));
    }

    /// Each kind has the same chance, so that scenery does not crowd out the one crate.
    std::optional<std::size_t> find_piece_by_kind() {
        std::u32string kinds;
        for (const std::size_t cell : open_) {
            if (palette_.is_piece(at(cell)) && kinds.find(at(cell)) == kinds.npos)
                kinds += at(cell);
        }
        if (kinds.empty()) return std::nullopt;
        return find([kind = random_.pick(kinds)](Glyph glyph) { return glyph == kind; });
    }

    std::optional<std::size_t> beside(std::size_t cell, Direction direction) {
        const auto next = layout_.size.neighbour(make_id<Cell>(cell), direction);
        const bool is_open = next && std::ranges::binary_search(open_, index(*next));
        return is_open ? std::optional(index(*next)) : std::nullopt;
    }

    void move_piece() {
        const auto from = find_piece_by_kind();
        if (!from) return;
        const auto near = beside(*from, random_.pick(all_directions));
        const std::size_t to = near && random_.chance(0.5) ? *near : random_.pick(open_);
        const auto [top, under] = palette_.split(at(*from));
        if (const auto stacked = palette_.stack(top, at(to)); stacked && to != *from) {
            at(*from) = under;
            at(to) = *stacked;
        } else {
            std::swap(at(*from), at(to));
        }
    }

    void add_piece() {
        const auto model = find_piece_by_kind();
        const auto cell = find([&](Glyph glyph) { return !palette_.has_player(glyph); });
        if (!cell || palette_.pieces().empty()) return;
        const bool copies = model && is_loose_piece(at(*model)) && random_.chance(0.85);
        const Glyph piece = copies ? at(*model) : random_.pick(palette_.pieces());
        at(*cell) = palette_.stack(piece, at(*cell)).value_or(piece);
    }

    void slide_line() {
        const Direction direction = random_.pick(all_directions);
        std::size_t cell = random_.pick(open_);
        while (const auto next = beside(cell, direction)) {
            std::swap(at(cell), at(*next));
            cell = *next;
        }
    }

    Layout& layout_;
    const Palette& palette_;
    Random& random_;
    std::vector<std::size_t> open_;
};

std::u32string row_of(const Layout& layout, int row) {
    return layout.glyphs.substr(index(layout.size.cell({0, row})),
                                static_cast<std::size_t>(layout.size.width));
}

void remove_row(Layout& layout, int row) {
    layout.glyphs.erase(index(layout.size.cell({0, row})),
                        static_cast<std::size_t>(layout.size.width));
    --layout.size.height;
}

/// An inner row where there is one. Those with few pieces are likelier, and the player's last.
int spare_row(const Layout& layout, const Palette& palette, Random& random) {
    const int margin = layout.size.height > 2 ? 1 : 0;
    std::pair<double, int> lightest{1e9, margin};
    for (int row = margin; row < layout.size.height - margin; ++row) {
        double weight = 2 * random.unit();
        for (const Glyph glyph : row_of(layout, row)) {
            weight += palette.has_player(glyph) ? 1000 : palette.is_piece(glyph) ? 1 : 0;
        }
        lightest = std::min(lightest, {weight, row});
    }
    return lightest.second;
}

Layout with_height(Layout layout, int height, const Palette& palette, Random& random) {
    while (layout.size.height > height) remove_row(layout, spare_row(layout, palette, random));
    while (layout.size.height < height) {
        const int row = spare_row(layout, palette, random);
        std::u32string copy = row_of(layout, row);
        std::ranges::replace_if(
            copy, [&](Glyph glyph) { return palette.is_piece(glyph); }, palette.floor());
        layout.glyphs.insert(index(layout.size.cell({0, row})), copy);
        ++layout.size.height;
    }
    return layout;
}

Layout crop_rows(Layout layout, Glyph wall) {
    const auto solid = [&](int row) {
        return row_of(layout, row).find_first_not_of(wall) == std::u32string::npos;
    };
    while (layout.size.height > 2 && solid(0) && solid(1)) remove_row(layout, 0);
    while (layout.size.height > 2 && solid(layout.size.height - 1) &&
           solid(layout.size.height - 2)) {
        remove_row(layout, layout.size.height - 1);
    }
    return layout;
}

}  // namespace

std::vector<std::size_t> open_cells(const Layout& layout, const Palette& palette) {
    const bool has_frame =
        palette.wall() != palette.floor() && std::min(layout.size.width, layout.size.height) > 2;
    std::vector<std::size_t> cells;
    for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
        const bool in_frame = has_frame && layout.glyphs[cell] == palette.wall() &&
                              layout.size.on_edge(make_id<Cell>(cell));
        if (!in_frame) cells.push_back(cell);
    }
    return cells;
}

Layout mutate(Layout layout, const Palette& palette, Random& random) {
    Editor editor(layout, palette, random);
    do {
        editor.edit();
    } while (random.chance(0.45));
    return layout;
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

Layout cut_down(Layout layout, const Palette& palette, Random& random) {
    const std::size_t roll = random.below(10);
    if (roll < 3) {
        Size size = layout.size;
        int& side = random.chance(0.5) ? size.width : size.height;
        side = std::max(1, side - 1);
        return resize(std::move(layout), size, palette, random);
    }
    Editor editor(layout, palette, random);
    for (int left = random.between(1, 2); left > 0; --left) {
        roll < 6 ? editor.take_piece() : editor.toggle_wall();
    }
    return crop(std::move(layout), palette);
}

Layout resize(Layout layout, Size size, const Palette& palette, Random& random) {
    layout = transposed(with_height(std::move(layout), size.height, palette, random));
    return transposed(with_height(std::move(layout), size.width, palette, random));
}

Layout crop(Layout layout, const Palette& palette) {
    if (palette.wall() == palette.floor()) return layout;
    layout = transposed(crop_rows(std::move(layout), palette.wall()));
    return transposed(crop_rows(std::move(layout), palette.wall()));
}

std::u32string pieces_of(const Layout& layout, const Palette& palette, std::size_t most) {
    std::map<Glyph, std::size_t> counts;
    std::u32string pieces;
    for (const Glyph glyph : layout.glyphs) {
        if (!palette.is_piece(glyph)) continue;
        const auto [top, under] = palette.split(glyph);
        for (const Glyph part : {top, under}) {
            if (palette.has_player(part)) {
                pieces.insert(0, 1, part);
            } else if (palette.is_piece(part) && ++counts[part] <= most) {
                pieces += part;
            }
        }
    }
    return pieces;
}

Layout scatter(Size size, const std::u32string& pieces, const Palette& palette, Random& random) {
    constexpr double most_walls = 0.4;
    Layout layout{size, std::u32string(size.area(), palette.wall())};
    std::vector<std::size_t> cells = open_cells(layout, palette);
    random.shuffle(cells);
    const double walls = most_walls * random.unit();
    for (std::size_t placed = 0; placed < cells.size(); ++placed) {
        layout.glyphs[cells[placed]] = placed < pieces.size() ? pieces[placed]
                                       : random.chance(walls) ? palette.wall()
                                                              : palette.floor();
    }
    return layout;
}

}  // namespace rulewright::evolve

#include "evolve/levels/tiling.hpp"

#include <algorithm>
#include <set>

namespace rulewright::evolve {

Tiling::Tiling(std::span<const Layout> examples, const Palette& palette) {
    for (const Layout& layout : examples) {
        const EditableArea edit_area(layout, palette);
        for (std::size_t position = 0; position < layout.glyphs.size(); ++position) {
            const auto cell = make_id<Cell>(position);
            const Glyph glyph = layout.glyphs[position];
            if (palette.is_piece(glyph) || palette.reader().has_fixture(glyph)) continue;
            if (edit_area.rooms()[position] || (palette.reader().is_wall(glyph) &&
                                                touches(edit_area.rooms(), layout.size, cell))) {
                ++votes_[glyph][surroundings(layout, cell, palette)];
            }
        }
    }
}

std::size_t Tiling::surroundings(const Layout& layout, Cell cell, const Palette& palette) {
    const Point point = layout.size.point(cell);
    std::size_t bits = (point.x + point.y) % 2 == 0 ? dark_square : 0;
    for (const Direction side : all_directions) {
        const std::optional<Cell> next = layout.size.neighbour(cell, side);
        if (!next || palette.reader().is_wall(layout.glyphs[index(*next)]))
            bits |= std::size_t{1} << index(side);
    }
    return bits;
}

void Tiling::lay(Layout& layout, const Layout& before, const Palette& palette) const {
    // One floor and one wall leave nothing to choose.
    if (votes_.size() <= 2 || layout.size != before.size) return;
    const BoardReader& reader = palette.reader();
    const std::set<Glyph> theme(before.glyphs.begin(), before.glyphs.end());
    for (std::size_t position = 0; position < layout.glyphs.size(); ++position) {
        Glyph& glyph = layout.glyphs[position];
        if (!votes_.contains(glyph)) continue;
        const std::size_t place = surroundings(layout, make_id<Cell>(position), palette);
        const auto fits = [&](const Votes& votes) {
            return votes[place] + votes[place ^ dark_square];
        };
        const bool is_new = reader.kinds(glyph) != reader.kinds(before.glyphs[position]);
        if (!is_new && (fits(votes_.at(glyph)) > 0 ||
                        place == surroundings(before, make_id<Cell>(position), palette))) {
            continue;
        }
        const auto merit = [&](const auto& entry) {
            const auto& [tile, votes] = entry;
            std::size_t on_this_colour = 0;
            for (std::size_t walls = 0; walls < dark_square; ++walls)
                on_this_colour += votes[walls | (place & dark_square)];
            return std::tuple(reader.kinds(tile) == reader.kinds(glyph), theme.contains(tile),
                              fits(votes) > 0 && on_this_colour > 0, fits(votes) + votes[place],
                              !is_new && tile == glyph, on_this_colour);
        };
        glyph = std::ranges::max_element(votes_, {}, merit)->first;
    }
}

}  // namespace rulewright::evolve

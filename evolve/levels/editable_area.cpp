#include "evolve/levels/editable_area.hpp"

#include <algorithm>

namespace rulewright::evolve {

EditableArea::EditableArea(const Layout& layout, const Palette& palette) {
    const BoardReader& reader = palette.reader();
    const Size size = layout.size;
    rooms_ = reader.rooms_with(layout, [&](Glyph glyph) { return palette.is_in_play(glyph); });
    const std::vector<bool> area = reader.play_area(layout);
    std::size_t rim = 0;
    for (std::size_t cell = 0; cell < area.size(); ++cell) {
        rooms_[cell] = rooms_[cell] && area[cell];
        if (!size.on_edge(make_id<Cell>(cell))) continue;
        ++rim;
        gaps_ += rooms_[cell];
    }
    is_open_ = 2 * gaps_ > rim;

    // A wall may be removed only if walls of the same kind are behind it. A wall of another kind is
    // taken for the void outside the level.
    const auto is_enclosed = [&](Cell cell) {
        const Glyph own = layout.glyphs[index(cell)];
        return std::ranges::all_of(cells_around(size, cell), [&](Cell next) {
            const Glyph glyph = layout.glyphs[index(next)];
            const bool is_other_wall = reader.is_wall(own) && reader.is_wall(glyph) &&
                                       reader.kinds(glyph) != reader.kinds(own);
            return rooms_[index(next)] ||
                   (reader.blocks(glyph) && !reader.has_fixture(glyph) && !is_other_wall);
        });
    };
    // A door in the outer wall counts as part of that wall.
    const std::vector<bool> outside = reader.outside(layout);
    for (std::size_t position = 0; position < area.size(); ++position) {
        const auto cell = make_id<Cell>(position);
        const Glyph glyph = layout.glyphs[position];
        const bool may_change =
            rooms_[position] ? is_open_ || !(size.on_edge(cell) || touches(outside, size, cell))
                             : reader.blocks(glyph) && !size.on_edge(cell) &&
                                   touches(rooms_, size, cell) && is_enclosed(cell);
        if (may_change && !reader.has_fixture(glyph)) editable_.push_back(cell);
    }
}

bool EditableArea::is_editable(Cell cell) const {
    return std::ranges::binary_search(editable_, cell);
}

}  // namespace rulewright::evolve

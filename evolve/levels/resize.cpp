#include "evolve/levels/resize.hpp"

#include <algorithm>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/editable_area.hpp"

namespace rulewright::evolve {
namespace {

std::u32string_view row_of(const Layout& layout, int row) {
    return std::u32string_view(layout.glyphs)
        .substr(index(layout.size.cell({0, row})), static_cast<std::size_t>(layout.size.width));
}

/// The rows that can best be cut out or repeated come first: those that cross a room, and hold few
/// pieces. The first and last are left out, unless there are no others.
std::vector<int> spare_rows(const Layout& layout, const Palette& palette, Random& random) {
    const std::vector<bool> area = palette.reader().play_area(layout);
    const int margin = layout.size.height > 2 ? 1 : 0;
    std::vector<std::tuple<bool, double, int>> weighed;
    for (int row = margin; row < layout.size.height - margin; ++row) {
        const std::u32string_view glyphs = row_of(layout, row);
        const auto first =
            area.begin() + static_cast<std::ptrdiff_t>(index(layout.size.cell({0, row})));
        const bool is_needed =
            std::count(first, first + layout.size.width, true) == 0 ||
            std::ranges::any_of(glyphs, [&](Glyph glyph) {
                return palette.has_player(glyph) || palette.reader().has_fixture(glyph);
            });
        const auto pieces = std::ranges::count_if(glyphs, [&](Glyph glyph) {
            return palette.is_piece(glyph) && !palette.is_terrain(glyph);
        });
        weighed.emplace_back(is_needed, static_cast<double>(pieces) + 2 * random.unit(), row);
    }
    std::ranges::sort(weighed);
    std::vector<int> rows;
    for (const auto& [is_needed, weight, row] : weighed) rows.push_back(row);
    return rows;
}

/// A copy of the row without its pieces. Pieces that continue above and below it, as a fence does,
/// are kept.
std::u32string repeated_row(const Layout& layout, int row, const Palette& palette) {
    std::u32string glyphs(row_of(layout, row));
    for (std::size_t x = 0; x < glyphs.size(); ++x) {
        Glyph& glyph = glyphs[x];
        const bool runs_on = row > 0 && row + 1 < layout.size.height &&
                             row_of(layout, row - 1)[x] == glyph &&
                             row_of(layout, row + 1)[x] == glyph;
        if (palette.is_piece(glyph) && !palette.is_terrain(glyph) && !runs_on)
            glyph = palette.reader().blocks(glyph) ? palette.wall() : palette.floor();
    }
    return glyphs;
}

Layout with_height(const Layout& layout, int height, const Palette& palette, Random& random) {
    if (height == layout.size.height) return layout;
    const std::vector<int> spare = spare_rows(layout, palette, random);
    std::vector<int> copies(static_cast<std::size_t>(layout.size.height), 1);
    const int change = height - layout.size.height;
    for (std::size_t done = 0; std::cmp_less(done, std::abs(change)); ++done) {
        if (change > 0) {
            ++copies[static_cast<std::size_t>(spare[done % ((spare.size() + 1) / 2)])];
        } else if (done < spare.size()) {
            --copies[static_cast<std::size_t>(spare[done])];
        }
    }
    Layout changed{{layout.size.width, height}};
    for (int row = 0; row < layout.size.height; ++row) {
        for (int copy = 0; copy < copies[static_cast<std::size_t>(row)]; ++copy)
            changed.glyphs += copy == 0 ? std::u32string(row_of(layout, row))
                                        : repeated_row(layout, row, palette);
    }
    changed.glyphs.resize(changed.size.area());
    return changed;
}

Layout crop_rows(const Layout& layout, const Palette& palette) {
    const std::vector<bool> rooms = EditableArea(layout, palette).rooms();
    int first = layout.size.height;
    int last = -1;
    for (std::size_t cell = 0; cell < rooms.size(); ++cell) {
        const Glyph glyph = layout.glyphs[cell];
        if (!rooms[cell] && !palette.is_piece(glyph) && !palette.reader().has_fixture(glyph))
            continue;
        const int row = layout.size.point(make_id<Cell>(cell)).y;
        const int wall = rooms[cell] ? 1 : 0;
        first = std::min(first, std::max(0, row - wall));
        last = std::max(last, std::min(layout.size.height - 1, row + wall));
    }
    if (first > last) return layout;
    Layout cropped{{layout.size.width, last - first + 1}};
    for (int row = first; row <= last; ++row) cropped.glyphs += row_of(layout, row);
    return cropped;
}

}  // namespace

Layout resize(Layout layout, Size size, const Palette& palette, Random& random) {
    if (layout.size == size) return layout;
    layout = transposed(with_height(layout, size.height, palette, random));
    return transposed(with_height(layout, size.width, palette, random));
}

Layout stretch(const Layout& layout, int change, const Palette& palette, Random& random) {
    Size size = layout.size;
    int& side = random.chance(0.5) ? size.width : size.height;
    side = std::max(1, side + change);
    return resize(layout, size, palette, random);
}

Layout crop(Layout layout, const Palette& palette) {
    layout = transposed(crop_rows(layout, palette));
    return transposed(crop_rows(layout, palette));
}

}  // namespace rulewright::evolve

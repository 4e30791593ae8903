#include "evolve/levels/constraints.hpp"

#include <algorithm>

namespace rulewright::evolve {
namespace {

Glyph scenery_of(Glyph glyph, const Palette& palette) {
    return palette.has_player(glyph) ? palette.split(glyph).under : glyph;
}

/// Where mirror images disagree, a cell that has just been edited wins. Otherwise one side of the
/// board does, so that its outer wall stays whole.
bool make_symmetric(Layout& child, const Layout& parent, Symmetry symmetry, const Palette& palette,
                    Random& random) {
    const std::size_t side = random.below(4);
    const auto scenery = [&](const Layout& layout, std::size_t cell) {
        return scenery_of(layout.glyphs[cell], palette);
    };
    for (std::size_t first = 0; first < child.glyphs.size(); ++first) {
        const std::vector<std::size_t> cells = mirror_images(child.size, first, symmetry);
        if (std::ranges::min(cells) < first) continue;
        std::vector<std::size_t> edited;
        std::ranges::copy_if(cells, std::back_inserter(edited), [&](std::size_t cell) {
            return child.size == parent.size && scenery(child, cell) != scenery(parent, cell);
        });
        Glyph chosen =
            scenery(child, edited.empty() ? cells[side % cells.size()] : random.pick(edited));
        const auto player = std::ranges::find_if(
            cells, [&](std::size_t cell) { return palette.has_player(child.glyphs[cell]); });
        if (player != cells.end()) chosen = scenery(child, *player);
        for (const std::size_t cell : cells) {
            Glyph& glyph = child.glyphs[cell];
            if (!palette.has_player(glyph)) glyph = chosen;
            if (scenery_of(glyph, palette) != chosen) return false;
        }
    }
    return true;
}

}  // namespace

std::vector<std::size_t> mirror_images(Size size, std::size_t cell, Symmetry symmetry) {
    const Point point = size.point(make_id<Cell>(cell));
    const Point far{size.width - 1 - point.x, size.height - 1 - point.y};
    std::vector<std::size_t> cells{cell};
    const auto add_for = [&](Symmetry wanted, Point image) {
        const bool applies = symmetry == wanted || symmetry == Symmetry::Both;
        if (applies) cells.push_back(index(size.cell(image)));
    };
    add_for(Symmetry::LeftRight, {far.x, point.y});
    add_for(Symmetry::TopBottom, {point.x, far.y});
    add_for(Symmetry::HalfTurn, far);
    return cells;
}

std::optional<Layout> constrain(Layout child, const Layout& parent, const Constraints& constraints,
                                const Palette& palette, Random& random) {
    if (constraints.size && child.size != *constraints.size) return std::nullopt;
    if (!constraints.kept_cells.empty() && child.size != parent.size) return std::nullopt;
    const auto kept = [&](auto& layout, Point point) -> auto& {
        return layout.glyphs[index(layout.size.cell(point))];
    };
    for (const Point point : constraints.kept_cells) kept(child, point) = kept(parent, point);
    if (constraints.symmetry != Symmetry::None &&
        !make_symmetric(child, parent, constraints.symmetry, palette, random)) {
        return std::nullopt;
    }
    const auto as_many = [&](auto test) {
        return std::ranges::count_if(child.glyphs, test) ==
               std::ranges::count_if(parent.glyphs, test);
    };
    bool holds = as_many([&](Glyph glyph) { return palette.has_player(glyph); });
    for (const Point point : constraints.kept_cells) {
        holds = holds && kept(child, point) == kept(parent, point);
    }
    for (const ObjectId object : constraints.kept_counts) {
        holds = holds && as_many([&](Glyph glyph) { return palette.holds(glyph, object); });
    }
    return holds ? std::optional(std::move(child)) : std::nullopt;
}

}  // namespace rulewright::evolve

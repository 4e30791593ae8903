#pragma once

#include "evolve/gates.hpp"
#include "evolve/levels/constraints.hpp"
#include "evolve/levels/shape_model.hpp"
#include "evolve/levels/tiling.hpp"

namespace rulewright::evolve {

/// What has been learnt from the author's levels, which keeps edited boards looking like them.
class LevelStyle {
public:
    LevelStyle(const GridGame& game, std::span<const Layout> examples, Anatomy anatomy)
        : palette_(game, examples, std::move(anatomy)),
          tiling_(examples, palette_),
          shape_model_(examples, palette_) {}

    [[nodiscard]] const Palette& palette() const { return palette_; }
    [[nodiscard]] const Anatomy& anatomy() const { return palette_.anatomy(); }
    [[nodiscard]] const ShapeModel& shape_model() const { return shape_model_; }

    /// Completes an edited board: seals its pockets, lays its tiles and applies the constraints. It
    /// fails unless the board is as closed in as its parent, and keeps the author's habits if the
    /// parent does.
    [[nodiscard]] Judged<Layout> finish(Layout child, const Layout& parent,
                                        const Constraints& constraints, Random& random) const;
    /// Lays the tiles as `finish` does, and asks only that the board is as closed in as its parent.
    [[nodiscard]] std::optional<Layout> retiled(Layout child, const Layout& parent) const;
    /// A random choice of whether to search the child. The more oddness the edit has added to the
    /// parent's, the less likely that is.
    [[nodiscard]] bool looks_promising(const Layout& child, double parents_oddness,
                                       Random& random) const;

private:
    [[nodiscard]] bool opens_a_gap(const Layout& child, const Layout& parent) const;

    Palette palette_;
    Tiling tiling_;
    ShapeModel shape_model_;
};

}  // namespace rulewright::evolve

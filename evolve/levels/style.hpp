#pragma once

#include "evolve/gates.hpp"
#include "evolve/levels/constraints.hpp"
#include "evolve/levels/texture.hpp"
#include "evolve/levels/tiling.hpp"

namespace rulewright::evolve {

/// Keeps edited boards in the manner of the author's own.
class Style {
public:
    Style(const GridGame& game, std::span<const Layout> examples, Anatomy anatomy)
        : palette_(game, examples, std::move(anatomy)),
          tiling_(examples, palette_),
          texture_(examples, palette_) {}

    [[nodiscard]] const Palette& palette() const { return palette_; }
    [[nodiscard]] const Anatomy& anatomy() const { return palette_.anatomy(); }
    [[nodiscard]] const Texture& texture() const { return texture_; }

    /// The child with its pockets sealed, the constraints applied and its tiles laid. It must be
    /// as closed in as its parent, and keep the author's habits if the parent does.
    [[nodiscard]] Judged<Layout> finish(Layout child, const Layout& parent,
                                        const Constraints& constraints, Random& random) const;
    /// Only lays the tiles.
    [[nodiscard]] Layout retiled(Layout child, const Layout& parent) const {
        tiling_.lay(child, parent, palette_);
        return child;
    }
    /// Whether the child is worth a search. The odder it looks than its parent, the less likely.
    [[nodiscard]] bool looks_promising(const Layout& child, const Layout& parent,
                                       Random& random) const;

private:
    Palette palette_;
    Tiling tiling_;
    Texture texture_;
};

}  // namespace rulewright::evolve

#pragma once

#include <array>
#include <map>

#include "evolve/levels/editable_area.hpp"

namespace rulewright::evolve {

/// Some authors lay walls and floors tile by tile: a top for a wall, a shadow under it, a
/// chequered floor. This learns from their levels which tile goes where.
class Tiling {
public:
    Tiling(std::span<const Layout> examples, const Palette& palette);

    /// Chooses the tiles again in and around the cells whose kinds differ between `layout` and
    /// `before`.
    void lay(Layout& layout, const Layout& before, const Palette& palette) const;

private:
    /// A cell's surroundings are five bits: one for each side that has a wall, and this one for
    /// lying on a dark square of a chessboard.
    static constexpr std::size_t dark_square = 16;
    using Votes = std::array<std::size_t, 2 * dark_square>;

    [[nodiscard]] static std::size_t surroundings(const Layout& layout, Cell cell,
                                                  const Palette& palette);

    std::map<Glyph, Votes> votes_;
};

}  // namespace rulewright::evolve

#pragma once

#include <optional>
#include <vector>

#include "evolve/levels/palette.hpp"
#include "interpreter/random.hpp"

namespace rulewright::evolve {

/// A symmetry of the board, which applies to everything but the player.
enum class Symmetry { None, LeftRight, TopBottom, Both, HalfTurn };

/// What a designer wants every new level to keep. The number of players is always kept.
struct Constraints {
    std::vector<Point> kept_cells;
    /// Objects of which there must be as many as at the start.
    std::vector<ObjectId> kept_counts;
    Symmetry symmetry = Symmetry::None;
    /// The size of the whole board, outer wall included.
    std::optional<Size> size;
};

/// A cell and those that the symmetry pairs it with.
[[nodiscard]] std::vector<std::size_t> mirror_images(Size size, std::size_t cell,
                                                     Symmetry symmetry);

/// Makes `child` symmetric and puts kept cells back as `parent` has them. Empty if it then breaks
/// any constraint.
[[nodiscard]] std::optional<Layout> constrain(Layout child, const Layout& parent,
                                              const Constraints& constraints,
                                              const Palette& palette, Random& random);

}  // namespace rulewright::evolve

#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <map>
#include <span>

#include "evolve/levels/palette.hpp"

namespace rulewright::evolve {

/// A statistical model of the small shapes in an author's levels: walls on a lattice, ledges joined
/// to the ground, water in pools, monsters well apart.
///
/// Each cell has features: it is wall or open, and it holds some kinds of object. A feature's shape
/// at a cell says which of the eight cells around have that feature too. A shape is odd if none of
/// the author's levels has it, even mirrored. The fewer different shapes the author uses, the more
/// surprising a new one is, by Witten and Bell's estimate of the chance of an unseen event (1991).
class ShapeModel {
public:
    ShapeModel(std::span<const Layout> examples, const Palette& palette);

    /// The surprise of all of the board's odd shapes, in bits. It is 0 for the examples.
    [[nodiscard]] double oddness(const Layout& layout) const;

private:
    /// A bit for each feature. In a game with more than 64, the last stands for the rest.
    using Features = std::uint64_t;
    static constexpr std::size_t most_features = 64;
    struct Shapes {
        std::bitset<256> seen;
        double surprise = 0;
    };

    /// Calls `visit(feature, shape)` for each feature of each cell.
    template <class Visit>
    void for_each_shape(const Layout& layout, bool mirrored, Visit visit) const;

    std::map<Glyph, Features> features_;
    std::array<Shapes, most_features> shapes_;
};

}  // namespace rulewright::evolve

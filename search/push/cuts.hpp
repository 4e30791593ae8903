#pragma once

#include "search/push/floor.hpp"

namespace rulewright::push {

/// A bit for each `Direction` from a box.
using Sides = std::uint8_t;

[[nodiscard]] constexpr Sides side_bit(Direction direction) {
    return static_cast<Sides>(1U << index(direction));
}

/// Tells at once, for a box put on any free spot, which of its sides the player can get round to.
/// One depth-first search finds every spot that cuts its region in two (Hopcroft and Tarjan).
class Cuts {
public:
    explicit Cuts(const Floor& floor) : floor_(floor) {}

    /// Covers the region that holds `spot`.
    void survey(const Marks& blocked, Spot spot);
    void survey_all(const Marks& blocked);

    [[nodiscard]] bool covers(Spot spot) const { return visits_[spot].first != 0; }
    [[nodiscard]] Sides sides_reached(Spot box, Spot player) const;
    /// The regions that a box there makes of its own.
    [[nodiscard]] int parts(Spot box) const;

private:
    struct Visit {
        /// The visits below this one are numbered from `first` up to but not including `after`.
        std::uint16_t first = 0;
        std::uint16_t after = 0;
        Sides open = 0;
        /// The sides whose visits have no way back but through this spot.
        Sides cut_off = 0;
    };

    std::uint16_t descend(const Marks& blocked, Spot spot);
    /// The side in `cut_off` that leads to `other`, or 0 for the rest of the region.
    [[nodiscard]] Sides branch_to(Spot box, Spot other) const;

    const Floor& floor_;
    std::vector<Visit> visits_;
    std::uint16_t count_ = 0;
};

}  // namespace rulewright::push

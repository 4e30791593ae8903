#pragma once

#include "search/push/problem.hpp"
#include "search/push/regions.hpp"

namespace rulewright::push {

/// A corral is floor that boxes fence the player out of. If it has to be opened some time, and the
/// only pushes that can open it lead inwards and can all be made now (a PI-corral), then any
/// solution can be reordered to make one of them first, at no cost in pushes.
class Corrals {
public:
    explicit Corrals(const Problem& problem) : problem_(problem) {}

    /// The fence of the PI-corral with the fewest pushes, if there is one. It may have none.
    [[nodiscard]] const Marks* tightest_fence(const Marks& blocked, const Regions& regions);

private:
    /// Grows a corral from one region until it is a PI-corral, and counts its pushes.
    std::optional<int> grow(const Marks& blocked, const Regions& regions, Spot seed);
    void absorb(const Marks& blocked, const Regions& regions, Spot spot);

    const Problem& problem_;
    Marks fence_;
    Marks inside_;  ///< by region
    std::vector<Spot> fence_boxes_;
    bool unfinished_ = false;
    Marks tightest_;
};

}  // namespace rulewright::push

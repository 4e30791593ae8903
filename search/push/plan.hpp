#pragma once

#include "search/push/problem.hpp"

namespace rulewright::push {

class Routes;

/// The order in which to fill the targets, and the spots where a box is in the way of others,
/// worked out once. They steer the search; no proof rests on them.
class Plan {
public:
    Plan(const Problem& problem, Budget& budget);

    struct Packing {
        /// Boxes on targets that are filled in a workable order.
        int packed = 0;
        /// Other boxes that the targets being filled will cut off from the rest.
        int stranded = 0;
    };
    [[nodiscard]] Packing packing(const Marks& blocked, const std::vector<Spot>& boxes) const;

    /// How many of the boxes lose their way to a target through one on the spot, and how many
    /// cost that one its way.
    [[nodiscard]] int hindrance(Spot spot, const std::vector<Spot>& boxes) const;

    [[nodiscard]] std::size_t bytes() const {
        return (stages_.size() + hinders_.size()) * problem_.floor().size();
    }

private:
    /// Targets that can be filled in any order once the earlier stages are full.
    struct Stage {
        std::vector<Spot> targets;
        /// Where a box is of no use to later stages once this one is full.
        Marks strands;
    };

    void find_stages(Routes& routes, Budget& budget);
    void find_hindrances(Routes& routes, Budget& budget);

    const Problem& problem_;
    std::vector<Stage> stages_;
    /// By the spot of the box in the way, then of the other. Empty for a large floor.
    std::vector<Marks> hinders_;
};

}  // namespace rulewright::push

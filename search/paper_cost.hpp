#pragma once

#include "interpreter/world.hpp"
#include "search/distances.hpp"

namespace rulewright {

/// Lim and Harrell's two heuristics, by Manhattan distance: between the objects of each win
/// condition, and from the player to those objects. A `no` condition wants its objects apart.
class PaperCost {
public:
    explicit PaperCost(World& world);

    [[nodiscard]] std::size_t operator()(State state);

private:
    [[nodiscard]] double mean_distance(std::span<const Cell> from, std::span<const Cell> to);

    World& world_;
    Distances distances_;
    std::vector<Cell> players_;
    std::vector<Cell> subjects_;
    std::vector<Cell> places_;
};

}  // namespace rulewright

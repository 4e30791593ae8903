#pragma once

#include "interpreter/world.hpp"
#include "search/distances.hpp"

namespace rulewright {

/// How far a state looks from winning, judged by the World's goals alone.
struct Estimate {
    /// Cells that break a goal.
    unsigned unmet = 0;
    /// Steps that would bring the goals' objects together.
    unsigned carrying = 0;
    /// Steps from the player to the nearest object that needs attention.
    unsigned approach = 0;
};

class Estimator {
public:
    explicit Estimator(World& world);

    [[nodiscard]] Estimate operator()(State state);

private:
    void add_goal(const Goal& goal, Estimate& estimate);
    void approach(std::span<const Cell> cells, bool onto);

    World& world_;
    Distances distances_;
    std::vector<Cell> players_;
    std::vector<Cell> subjects_;
    std::vector<Cell> places_;
    std::vector<Cell> loose_subjects_;
    std::vector<Cell> loose_places_;
    unsigned nearest_ = 0;
};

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

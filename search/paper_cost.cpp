#include "search/paper_cost.hpp"

namespace rulewright {

PaperCost::PaperCost(World& world)
    : world_(world), distances_(world.info().size, {}, Travel::Walking) {}

std::size_t PaperCost::operator()(State state) {
    // The paper divides by the level's area, which changes no order. Eighths keep means apart.
    constexpr double resolution = 8;
    const double farthest = world_.info().size.width + world_.info().size.height;
    double cost = 0;
    locate(world_, state, world_.info().player, players_);
    for (const Goal& goal : world_.info().goals) {
        locate(world_, state, goal.subject, subjects_);
        places_.clear();
        if (goal.place) locate(world_, state, *goal.place, places_);
        const double apart = mean_distance(subjects_, places_);
        if (goal.quantifier != Quantifier::No) {
            cost += apart * static_cast<double>(subjects_.size());
        } else {
            cost += (farthest - apart) * static_cast<double>(subjects_.size());
        }
        cost += (mean_distance(subjects_, players_) + mean_distance(places_, players_)) / 2;
    }
    return static_cast<std::size_t>(cost * resolution);
}

/// From each of the first cells to the nearest of the second.
double PaperCost::mean_distance(std::span<const Cell> from, std::span<const Cell> to) {
    if (from.empty() || to.empty() || from.size() * to.size() > Distances::most_pairs) return 0;
    double total = 0;
    for (const Cell cell : from) total += distances_.nearest(cell, to);
    return total / static_cast<double>(from.size());
}

}  // namespace rulewright

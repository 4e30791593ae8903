#include "search/estimate.hpp"

#include <algorithm>
#include <iterator>
#include <limits>

namespace rulewright {
namespace {

constexpr unsigned nowhere = std::numeric_limits<unsigned>::max();

unsigned nearest(Distances& distances, Cell from, std::span<const Cell> cells) {
    unsigned least = nowhere;
    for (const Cell cell : cells) least = std::min(least, distances.between(cell, from));
    return least;
}

void subtract(std::span<const Cell> all, std::span<const Cell> some, std::vector<Cell>& rest) {
    rest.clear();
    std::ranges::set_difference(all, some, std::back_inserter(rest));
}

}  // namespace

Estimator::Estimator(World& world)
    : world_(world), distances_(world.info().size, world.info().walls) {}

Estimate Estimator::operator()(State state) {
    Estimate estimate;
    nearest_ = nowhere;
    locate(world_, state, world_.info().player, players_);
    for (const Goal& goal : world_.info().goals) {
        locate(world_, state, goal.subject, subjects_);
        if (goal.place) locate(world_, state, *goal.place, places_);
        add_goal(goal, estimate);
    }
    const Size size = world_.info().size;
    if (nearest_ != nowhere) estimate.approach = nearest_;
    if (players_.empty()) estimate.approach = static_cast<unsigned>(size.width + size.height);
    return estimate;
}

void Estimator::add_goal(const Goal& goal, Estimate& estimate) {
    const auto far = static_cast<unsigned>(world_.info().size.width + world_.info().size.height);
    const std::vector<Cell>& places = goal.place ? places_ : subjects_;
    subtract(subjects_, places, loose_subjects_);
    const auto placed = static_cast<unsigned>(subjects_.size() - loose_subjects_.size());

    if (goal.quantifier == Quantifier::No) {
        estimate.unmet += placed;
        subtract(subjects_, loose_subjects_, loose_places_);
        approach(loose_places_, true);
        return;
    }
    const bool all = goal.quantifier == Quantifier::All;
    if (all ? loose_subjects_.empty() : placed > 0) return;
    subtract(places, subjects_, loose_places_);
    unsigned total = 0;
    unsigned least = far;
    for (const Cell cell : loose_subjects_) {
        const unsigned steps = places.empty() ? far : nearest(distances_, cell, places);
        total += steps;
        least = std::min(least, steps);
    }
    estimate.unmet += all ? static_cast<unsigned>(loose_subjects_.size()) : 1;
    estimate.carrying += all ? total : least;
    approach(loose_subjects_, false);
    approach(loose_places_, false);
}

/// What must be removed is usually walked onto; what must be moved is pushed from beside.
void Estimator::approach(std::span<const Cell> cells, bool onto) {
    if (cells.empty()) return;
    for (const Cell player : players_) {
        const unsigned steps = nearest(distances_, player, cells);
        nearest_ = std::min(nearest_, onto || steps == 0 ? steps : steps - 1);
    }
}

PaperCost::PaperCost(World& world) : world_(world), distances_(world.info().size, {}) {}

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
    if (from.empty() || to.empty()) return 0;
    double total = 0;
    for (const Cell cell : from) total += nearest(distances_, cell, to);
    return total / static_cast<double>(from.size());
}

}  // namespace rulewright

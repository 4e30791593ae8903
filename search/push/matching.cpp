#include "search/push/matching.hpp"

#include <algorithm>
#include <limits>

namespace rulewright::push {
namespace {

constexpr int endless = std::numeric_limits<int>::max();

}  // namespace

int Matching::Assignment::cost() const {
    int total = 0;
    for (std::size_t i = 1; i < targets.size(); ++i)
        total += boxes[targets[i].box].distances[i - 1];
    return total;
}

std::optional<int> Matching::solve(const Arrangement& arrangement, Budget& budget) {
    best_.targets.assign(problem_.width() + 1, {});
    best_.boxes.assign(problem_.width() + 1, {0, problem_.no_box()});
    for (std::size_t i = 0; i < arrangement.boxes.size(); ++i) {
        best_.boxes[i + 1].distances = problem_.distances(arrangement.boxes[i], arrangement.player);
    }
    for (std::size_t box = 1; box <= problem_.width(); ++box) {
        if (!place(best_, box, budget)) return std::nullopt;
    }
    return cost_ = best_.cost();
}

std::optional<int> Matching::after_move(std::size_t box, Spot to, Spot player, Budget& budget) {
    trial_ = best_;
    trial_.boxes[box + 1] = {0, problem_.distances(to, player)};
    std::ranges::find(trial_.targets.begin() + 1, trial_.targets.end(), box + 1, &Target::box)
        ->box = 0;
    if (!place(trial_, box + 1, budget)) return std::nullopt;
    return trial_.cost();
}

std::optional<int> Matching::at_least_after_move(std::size_t box, Spot to, Spot player) const {
    const Distance* distances = problem_.distances(to, player);
    int price = endless;
    for (std::size_t i = 1; i < best_.targets.size(); ++i) {
        if (distances[i - 1] == no_route) continue;
        price = std::min(price, distances[i - 1] - best_.targets[i].price);
    }
    if (price == endless) return std::nullopt;
    return cost_ - best_.boxes[box + 1].price + price;
}

/// Finds the cheapest chain of boxes giving way that ends at a free target.
bool Matching::place(Assignment& assignment, std::size_t box, Budget& budget) {
    std::vector<Target>& targets = assignment.targets;
    approaches_.assign(targets.size(), {endless, 0, false});
    targets[0].box = box;
    std::size_t at = 0;
    while (targets[at].box != 0) {
        budget.spend(targets.size());
        approaches_[at].taken = true;
        const Box mover = assignment.boxes[targets[at].box];
        int least = endless;
        std::size_t nearest = 0;
        for (std::size_t i = 1; i < targets.size(); ++i) {
            Approach& approach = approaches_[i];
            if (approach.taken) continue;
            const Distance distance = mover.distances[i - 1];
            const int slack =
                distance == no_route ? endless : distance - mover.price - targets[i].price;
            if (slack < approach.slack) approach = {slack, at, false};
            // Among equals a free target ends the chain soonest.
            if (approach.slack < least || (approach.slack == least && targets[i].box == 0)) {
                least = approach.slack;
                nearest = i;
            }
        }
        if (least == endless) return false;
        for (std::size_t i = 0; i < targets.size(); ++i) {
            if (approaches_[i].taken) {
                assignment.boxes[targets[i].box].price += least;
                targets[i].price -= least;
            } else if (approaches_[i].slack != endless) {
                approaches_[i].slack -= least;
            }
        }
        at = nearest;
    }
    for (; at != 0; at = approaches_[at].from) targets[at].box = targets[approaches_[at].from].box;
    return true;
}

}  // namespace rulewright::push

#include "search/push/regions.hpp"

#include <algorithm>

namespace rulewright::push {
namespace {

constexpr Regions::Number unnumbered = 0xFFFF;

}  // namespace

Regions::Regions(const Floor& floor)
    : floor_(floor), numbers_(floor.size()), order_(floor.size()) {}

Spot Regions::find_players(const Marks& obstacles, Spot player) {
    std::ranges::transform(obstacles, numbers_.begin(),
                           [](std::uint8_t taken) { return taken != 0 ? blocked : unnumbered; });
    ends_.assign(1, 0);
    return flood(player);
}

void Regions::find_others() {
    for (Spot spot = 1; spot < static_cast<Spot>(numbers_.size()); ++spot) {
        if (numbers_[spot] == unnumbered) flood(spot);
    }
}

int Regions::count_beside(Spot spot) const {
    std::array<Number, 4> seen{};
    int count = 0;
    for (std::size_t side = 0; side < seen.size(); ++side) {
        const Number number = of(floor_.neighbours[spot][side]);
        if (number != blocked && std::ranges::find(seen, number) == seen.end()) ++count;
        seen[side] = number;
    }
    return count;
}

Spot Regions::flood(Spot from) {
    const auto number = static_cast<Number>(ends_.size());
    std::size_t end = ends_.back();
    Spot least = from;
    order_[end++] = from;
    numbers_[from] = number;
    for (std::size_t done = ends_.back(); done < end; ++done) {
        least = std::min(least, order_[done]);
        // Written without branches, which would be mispredicted half the time.
        for (const Spot next : floor_.neighbours[order_[done]]) {
            const Number had = numbers_[next];
            order_[end] = next;
            end += had == unnumbered ? 1 : 0;
            numbers_[next] = std::min(had, number);
        }
    }
    ends_.push_back(end);
    return least;
}

}  // namespace rulewright::push

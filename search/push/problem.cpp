#include "search/push/problem.hpp"

#include <algorithm>
#include <bit>

#include "search/push/regions.hpp"
#include "search/push/routes.hpp"

namespace rulewright::push {
namespace {

std::vector<Arrangement> after_first_push(const Floor& floor) {
    const Marks blocked = floor.blocked_by(floor.start.boxes);
    Regions regions(floor);
    Regions regions_after(floor);
    regions.find_players(blocked, floor.start.player);
    std::vector<Arrangement> arrangements;
    for (const Spot box : floor.start.boxes) {
        for (const Direction direction : all_directions) {
            const Shift shift = floor.shift(Way::Push, box, direction);
            if (!regions.reaches(shift.stand) || blocked[shift.to] != 0) continue;
            std::vector<Spot> boxes = floor.start.boxes;
            std::ranges::replace(boxes, box, shift.to);
            std::ranges::sort(boxes);
            const Spot player = regions_after.find_players(floor.blocked_by(boxes), shift.end);
            arrangements.push_back({std::move(boxes), player});
        }
    }
    return arrangements;
}

}  // namespace

Problem::Problem(const Floor& floor, Way way, Budget& budget)
    : floor_(floor),
      way_(way),
      width_(std::max(floor.start.boxes.size(), floor.goals.size())),
      cuts_(floor),
      is_target_(floor.size()),
      live_(floor.size(), needs_every_box() ? 0 : 1) {
    budget.check_memory(floor.size() * 4 * width_ * sizeof(Distance));
    distances_.resize(floor.size() * 4 * width_);
    for (std::size_t start = row(1, 0); start < distances_.size(); start += width_) {
        std::fill_n(&distances_[start], targets().size(), no_route);
    }
    const Marks empty = floor.blocked_by({});
    cuts_.survey_all(empty);
    Routes routes(floor);
    routes.survey(empty);
    for (std::size_t target = 0; target < targets().size(); ++target) {
        budget.spend(floor.size() * 8);
        is_target_[targets()[target]] = 1;
        for (const Stop& stop : routes.from_any(reverse_of(way), empty, {&targets()[target], 1})) {
            live_[stop.box] = 1;
            for (const Direction side : all_directions) {
                if ((stop.sides & side_bit(side)) == 0) continue;
                distances_[row(stop.box, index(side)) + target] = stop.shifts;
            }
        }
    }
    live_[wall] = 0;
}

const std::vector<Spot>& Problem::origins() const {
    return way_ == Way::Push ? floor_.start.boxes : floor_.goals;
}

const std::vector<Spot>& Problem::targets() const {
    return way_ == Way::Push ? floor_.goals : floor_.start.boxes;
}

std::vector<Arrangement> Problem::roots() const {
    Regions regions(floor_);
    const Marks blocked = floor_.blocked_by(origins());
    if (way_ == Way::Push) {
        if (floor_.is_won(origins())) return after_first_push(floor_);
        return {{origins(), regions.find_players(blocked, floor_.start.player)}};
    }
    regions.find_players(blocked,
                         static_cast<Spot>(std::ranges::find(blocked, 0) - blocked.begin()));
    regions.find_others();
    std::vector<Arrangement> roots;
    for (Regions::Number region = 1; region <= regions.count(); ++region) {
        roots.push_back({origins(), std::ranges::min(regions.spots(region))});
    }
    return roots;
}

const Distance* Problem::distances(Spot box, Spot player) const {
    const auto side = static_cast<std::size_t>(std::countr_zero(cuts_.sides_reached(box, player)));
    return &distances_[row(box, side)];
}

}  // namespace rulewright::push

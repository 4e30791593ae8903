#include "search/push/corral_deadlocks.hpp"

#include <algorithm>

namespace rulewright::push {

CorralDeadlocks::CorralDeadlocks(const Problem& problem)
    : problem_(problem), freezing_(problem), regions_(problem.floor()) {}

bool CorralDeadlocks::is_fatal(const Marks& blocked, const Regions& regions, Spot box, Spot player,
                               Budget& budget) {
    if (problem_.way() != Way::Push || !problem_.needs_every_box()) return false;
    std::vector<Regions::Number> tried{Regions::blocked, Regions::players};
    for (const Spot next : problem_.floor().neighbours[box]) {
        const Regions::Number region = regions.of(next);
        if (std::ranges::count(tried, region) > 0) continue;
        tried.push_back(region);
        if (is_lost(isolate(blocked, regions.spots(region), player), budget)) return true;
    }
    return false;
}

Arrangement CorralDeadlocks::isolate(const Marks& blocked, std::span<const Spot> region,
                                     Spot player) {
    Arrangement kept{{}, player};
    problem_.floor().block({}, zone_);
    const auto keep_boxes_beside = [&](Spot spot) {
        for (const Spot next : problem_.floor().neighbours[spot]) {
            if (blocked[next] == 0 || zone_[next] != 0) continue;
            zone_[next] = 1;
            kept.boxes.push_back(next);
        }
    };
    for (const Spot spot : region) {
        zone_[spot] = 1;
        keep_boxes_beside(spot);
    }
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows
    for (std::size_t done = 0; done < kept.boxes.size(); ++done)
        keep_boxes_beside(kept.boxes[done]);
    return kept;
}

/// Fewer boxes never make things harder, so there is no need to try keeping these.
void CorralDeadlocks::drop_cleared_boxes(Arrangement& arrangement, Budget& budget) {
    const Floor& floor = problem_.floor();
    const auto can_be_cleared = [&](Spot box) {
        return std::ranges::any_of(all_directions, [&](Direction direction) {
            const Shift shift = floor.shift(Way::Push, box, direction);
            if (!regions_.reaches(shift.stand) || zone_[shift.to] != 0 ||
                problem_.live()[shift.to] == 0) {
                return false;
            }
            std::swap(blocked_[box], blocked_[shift.to]);
            const bool fatal = freezing_.is_fatal(blocked_, shift.to);
            std::swap(blocked_[box], blocked_[shift.to]);
            return !fatal;
        });
    };
    do {
        budget.spend(floor.size() + 4 * arrangement.boxes.size());
        floor.block(arrangement.boxes, blocked_);
        arrangement.player = regions_.find_players(blocked_, arrangement.player);
    } while (std::erase_if(arrangement.boxes, can_be_cleared) > 0);
}

bool CorralDeadlocks::is_lost(Arrangement start, Budget& budget) {
    constexpr std::size_t most_tried = 40;
    std::vector<Arrangement> tried;
    std::vector<Arrangement> open{std::move(start)};
    while (!open.empty()) {
        Arrangement now = std::move(open.back());
        open.pop_back();
        drop_cleared_boxes(now, budget);
        if (std::ranges::all_of(now.boxes, [&](Spot box) { return problem_.is_target(box); })) {
            return false;
        }
        std::ranges::sort(now.boxes);
        if (std::ranges::find(tried, now) != tried.end()) continue;
        if (tried.size() == most_tried) return false;
        tried.push_back(now);
        for (std::size_t i = 0; i < now.boxes.size(); ++i) {
            const Spot box = now.boxes[i];
            for (const Direction direction : all_directions) {
                const Shift shift = problem_.floor().shift(Way::Push, box, direction);
                if (!regions_.reaches(shift.stand) || blocked_[shift.to] != 0 ||
                    problem_.live()[shift.to] == 0) {
                    continue;
                }
                std::swap(blocked_[box], blocked_[shift.to]);
                if (!freezing_.is_fatal(blocked_, shift.to)) {
                    open.push_back({now.boxes, box});
                    open.back().boxes[i] = shift.to;
                }
                std::swap(blocked_[box], blocked_[shift.to]);
            }
        }
    }
    return true;
}

}  // namespace rulewright::push

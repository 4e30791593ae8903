#include "search/push/advice.hpp"

#include <algorithm>
#include <tuple>

namespace rulewright::push {
namespace {

Features make_features(Plan::Packing packing, const Problem& problem, int regions, int crowding,
                       int hindrance, int distance) {
    const auto narrow = [](int count) {
        return static_cast<std::int16_t>(std::min(count, 0x7FFF));
    };
    return {narrow(packing.stranded), narrow(static_cast<int>(problem.width()) - packing.packed),
            narrow(regions),          narrow(crowding),
            narrow(hindrance),        distance};
}

}  // namespace

Adviser::Adviser(const Problem& problem, Preferences preferences, Budget& budget)
    : problem_(problem),
      preferences_(preferences),
      plan_(problem, budget),
      matching_(problem),
      freezing_(problem),
      corrals_(problem),
      corral_deadlocks_(problem),
      routes_(problem.floor()),
      regions_(problem.floor()),
      regions_after_(problem.floor()) {}

/// The separate stretches of free floor about a spot: 0 in the open, 1 by a wall, 2 in a passage.
int Adviser::crowding_at(Spot spot) const {
    if (!preferences_.avoids_crowding) return 0;
    const Floor& floor = problem_.floor();
    const auto is_free = [&](Spot one) { return blocked_[one] == 0; };
    auto stretches = static_cast<int>(std::ranges::count_if(floor.neighbours[spot], is_free));
    for (const Spot row : {floor.next(spot, Direction::Up), floor.next(spot, Direction::Down)}) {
        for (const Direction side : {Direction::Left, Direction::Right}) {
            if (is_free(row) && is_free(floor.next(row, side)) && is_free(floor.next(spot, side)))
                --stretches;
        }
    }
    return stretches;
}

void Adviser::look_at(Arrangement& arrangement, Budget& budget) {
    budget.spend(2 * problem_.floor().size());
    problem_.floor().block(arrangement.boxes, blocked_);
    arrangement.player = regions_.find_players(blocked_, arrangement.player);
    regions_.find_others();
    now_ = arrangement;
    std::ranges::sort(now_.boxes);
}

bool Adviser::is_deadlocked(Spot moved, Budget& budget) {
    return corral_deadlocks_.is_fatal(blocked_, regions_, moved, now_.player, budget);
}

std::span<const MacroMove> Adviser::moves(Budget& budget) {
    moves_.clear();
    const std::optional<int> distance = matching_.solve(now_, budget);
    if (!distance) return {};
    int hindrance = 0;
    for (const Spot box : now_.boxes) hindrance += plan_.hindrance(box, now_.boxes);
    int crowding = 0;
    for (const Spot box : now_.boxes) {
        blocked_[box] = 0;
        crowding += crowding_at(box);
    }
    for (const Spot box : now_.boxes) blocked_[box] = 1;
    features_ = make_features(plan_.packing(blocked_, now_.boxes), problem_, regions_.count(),
                              crowding, hindrance / 2, *distance);
    const Marks* fence = corrals_.tightest_fence(blocked_, regions_);
    for (std::size_t box = 0; box < now_.boxes.size(); ++box) {
        if (fence == nullptr || (*fence)[now_.boxes[box]] != 0) add_moves(box, budget);
    }
    std::ranges::sort(moves_, {}, [](const MacroMove& move) {
        return std::tie(move.after, move.from, move.to, move.player);
    });
    advise(budget);
    return moves_;
}

void Adviser::add_moves(std::size_t box, Budget& budget) {
    const Floor& floor = problem_.floor();
    const Spot from = now_.boxes[box];
    const bool movable = std::ranges::any_of(all_directions, [&](Direction direction) {
        const Shift shift = floor.shift(problem_.way(), from, direction);
        return regions_.reaches(shift.stand) && blocked_[shift.to] == 0 &&
               problem_.live()[shift.to] != 0;
    });
    if (!movable) return;
    const int other_regions = regions_.count() - regions_.count_beside(from);
    const int other_hindrance = features_.hindrance - plan_.hindrance(from, now_.boxes);
    blocked_[from] = 0;
    const int other_crowding = features_.crowding - crowding_at(from);
    const auto stops = routes_.from(problem_.way(), blocked_, problem_.live(), from, now_.player);
    budget.spend(3 * floor.size() + stops.size() * (20 + 2 * now_.boxes.size()));
    for (const Stop& stop : stops.subspan(1)) {
        blocked_[stop.box] = 1;
        now_.boxes[box] = stop.box;
        const std::optional<int> distance =
            matching_.at_least_after_move(box, stop.box, stop.player);
        if (distance && !freezing_.is_fatal(blocked_, stop.box)) {
            moves_.push_back({from, stop.box, stop.player, false,
                              make_features(plan_.packing(blocked_, now_.boxes), problem_,
                                            other_regions + routes_.cuts().parts(stop.box),
                                            other_crowding + crowding_at(stop.box),
                                            other_hindrance + plan_.hindrance(stop.box, now_.boxes),
                                            *distance)});
        }
        blocked_[stop.box] = 0;
    }
    now_.boxes[box] = from;
    blocked_[from] = 1;
}

bool Adviser::leads_to_deadlock(const MacroMove& move, Budget& budget) {
    budget.spend(2 * problem_.floor().size());
    std::swap(blocked_[move.from], blocked_[move.to]);
    regions_after_.find_players(blocked_, move.player);
    regions_after_.find_others();
    const bool fatal =
        corral_deadlocks_.is_fatal(blocked_, regions_after_, move.to, move.player, budget);
    std::swap(blocked_[move.from], blocked_[move.to]);
    return fatal;
}

void Adviser::advise(Budget& budget) {
    auto rest = moves_.begin();
    const auto advise_first = [&](const auto& is_progress) {
        const auto best = std::find_if(moves_.begin(), moves_.end(), [&](const MacroMove& move) {
            return is_progress(move.after) && (move.advised || !leads_to_deadlock(move, budget));
        });
        if (best == moves_.end() || best->advised) return;
        best->advised = true;
        std::rotate(rest++, best, best + 1);
    };
    const Features& now = features_;
    advise_first([&](const Features& after) { return after.unpacked == 0; });
    advise_first([&](const Features& after) {
        return after.stranded < now.stranded && after.regions <= now.regions;
    });
    advise_first([&](const Features& after) {
        return after.unpacked < now.unpacked && after.regions <= now.regions;
    });
    advise_first([&](const Features& after) { return after.regions < now.regions; });
    advise_first([&](const Features& after) {
        return after.crowding < now.crowding && after.regions <= now.regions &&
               after.unpacked <= now.unpacked;
    });
    advise_first([&](const Features& after) {
        return after.hindrance < now.hindrance && after.regions <= now.regions &&
               after.unpacked <= now.unpacked;
    });
}

}  // namespace rulewright::push

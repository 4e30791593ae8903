#include "search/push/routes.hpp"

namespace rulewright::push {

std::span<const Stop> Routes::from(Way way, const Marks& blocked, const Marks& allowed, Spot box,
                                   Spot player) {
    forget();
    cuts_.survey(blocked, player);
    arrive({.box = box, .player = player});
    spread(way, blocked, &allowed);
    return stops_;
}

std::span<const Stop> Routes::from_any(Way way, const Marks& blocked, std::span<const Spot> spots) {
    forget();
    for (const Spot spot : spots) {
        for (const Direction side : all_directions) {
            const Spot player = floor_.next(spot, side);
            if (blocked[spot] == 0 && blocked[player] == 0 && (seen_[spot] & side_bit(side)) == 0) {
                arrive({.box = spot, .player = player});
            }
        }
    }
    spread(way, blocked, nullptr);
    return stops_;
}

void Routes::forget() {
    for (const Stop& stop : stops_) seen_[stop.box] = 0;
    stops_.clear();
}

void Routes::arrive(Stop stop) {
    stop.sides = cuts_.sides_reached(stop.box, stop.player);
    seen_[stop.box] |= stop.sides;
    stops_.push_back(stop);
}

void Routes::spread(Way way, const Marks& blocked, const Marks* allowed) {
    for (std::size_t done = 0; done < stops_.size(); ++done) {
        const Stop stop = stops_[done];
        for (const Direction direction : all_directions) {
            // The player is on the same side of the box before and after.
            const Sides side = side_bit(way == Way::Push ? opposite(direction) : direction);
            if ((stop.sides & side) == 0) continue;
            const Shift shift = floor_.shift(way, stop.box, direction);
            if (blocked[shift.to] != 0 || blocked[shift.end] != 0 ||
                (seen_[shift.to] & side) != 0 ||
                (allowed != nullptr && (*allowed)[shift.to] == 0)) {
                continue;
            }
            arrive({shift.to, shift.end, 0, direction, static_cast<std::uint16_t>(done),
                    static_cast<std::uint16_t>(stop.shifts + 1)});
        }
    }
}

}  // namespace rulewright::push

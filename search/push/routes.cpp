#include "search/push/routes.hpp"

#include <algorithm>
#include <stdexcept>

namespace rulewright::push {
namespace {

void append_walk(const Floor& floor, Marks blocked, Spot from, Spot to, Moves& moves) {
    std::vector<Direction> onwards(floor.size());
    std::vector<Spot> queue{to};
    blocked[to] = 1;
    for (std::size_t done = 0; blocked[from] == 0; ++done) {
        for (const Direction direction : all_directions) {
            const Spot next = floor.next(queue.at(done), direction);
            if (blocked[next] != 0) continue;
            blocked[next] = 1;
            onwards[next] = opposite(direction);
            queue.push_back(next);
        }
    }
    for (Spot spot = from; spot != to; spot = floor.next(spot, onwards[spot])) {
        moves.push_back(move_towards(onwards[spot]));
    }
}

/// The pushes, last first, that take one arrangement to the next.
std::vector<Stop> pushes_between(const Floor& floor, const Arrangement& now,
                                 const Arrangement& next) {
    Marks blocked = floor.blocked_by(now.boxes);
    const Marks afterwards = floor.blocked_by(next.boxes);
    const Marks anywhere(floor.size(), 1);
    Routes routes(floor);
    for (const Spot box : now.boxes) {
        // A box may also end where it began, having let the player past.
        if (afterwards[box] != 0 && blocked != afterwards) continue;
        blocked[box] = 0;
        const std::span<const Stop> stops =
            routes.from(Way::Push, blocked, anywhere, box, now.player);
        for (const Stop& stop : stops.subspan(1)) {
            if (afterwards[stop.box] == 0 || !routes.cuts().covers(next.player) ||
                routes.cuts().sides_reached(stop.box, next.player) != stop.sides) {
                continue;
            }
            std::vector<Stop> pushes;
            for (const Stop* at = &stop; at->shifts > 0; at = &stops[at->before])
                pushes.push_back(*at);
            return pushes;
        }
        blocked[box] = 1;
    }
    throw std::logic_error("the push search took a step that cannot be played");
}

}  // namespace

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

Moves moves_along(const Floor& floor, std::span<const Arrangement> line) {
    Moves moves;
    Arrangement now = floor.start;
    for (const Arrangement& next : line.subspan(1)) {
        std::vector<Stop> pushes = pushes_between(floor, now, next);
        std::ranges::reverse(pushes);
        for (const Stop& push : pushes) {
            const Spot stand = floor.next(push.player, opposite(push.direction));
            append_walk(floor, floor.blocked_by(now.boxes), now.player, stand, moves);
            moves.push_back(move_towards(push.direction));
            *std::ranges::find(now.boxes, push.player) = push.box;
            now.player = push.player;
            if (floor.is_won(now.boxes)) return moves;
        }
    }
    return moves;
}

}  // namespace rulewright::push

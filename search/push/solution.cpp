#include "search/push/solution.hpp"

#include <algorithm>
#include <stdexcept>

#include "search/push/routes.hpp"

namespace rulewright::push {
namespace {

/// Makes pushes one after another, walking to each by a shortest way.
class Walker {
public:
    explicit Walker(const Floor& floor)
        : floor_(&floor),
          blocked_(floor.blocked_by(floor.start.boxes)),
          player_(floor.start.player) {}

    /// Appends the moves, or returns false if the push cannot be made.
    bool make(Push push, Moves& moves) {
        const Shift shift = floor_->shift(Way::Push, push.box, push.direction);
        if (blocked_[push.box] == 0 || blocked_[shift.to] != 0 || blocked_[shift.stand] != 0)
            return false;
        if (player_ != shift.stand && !walk(shift.stand, moves)) return false;
        moves.push_back(move_towards(push.direction));
        std::swap(blocked_[push.box], blocked_[shift.to]);
        player_ = shift.end;
        return true;
    }

    /// The moves that these pushes would take from here, if they can be made.
    [[nodiscard]] std::optional<std::size_t> cost(std::span<const Push> pushes) const {
        Walker trial = *this;
        Moves moves;
        for (const Push push : pushes) {
            if (!trial.make(push, moves)) return std::nullopt;
        }
        return moves.size();
    }

private:
    bool walk(Spot to, Moves& moves) const {
        Marks seen = blocked_;
        std::vector<Direction> onwards(floor_->size());
        std::vector<Spot> queue{to};
        queue.reserve(floor_->size());
        seen[to] = 1;
        for (std::size_t done = 0; seen[player_] == 0; ++done) {
            if (done == queue.size()) return false;
            for (const Direction direction : all_directions) {
                const Spot next = floor_->next(queue[done], direction);
                if (seen[next] != 0) continue;
                seen[next] = 1;
                onwards[next] = opposite(direction);
                queue.push_back(next);
            }
        }
        for (Spot spot = player_; spot != to; spot = floor_->next(spot, onwards[spot])) {
            moves.push_back(move_towards(onwards[spot]));
        }
        return true;
    }

    const Floor* floor_;
    Marks blocked_;
    Spot player_;
};

void append_route(const Floor& floor, const Arrangement& now, const Arrangement& next,
                  std::vector<Push>& pushes) {
    const Marks before = floor.blocked_by(now.boxes);
    const Marks after = floor.blocked_by(next.boxes);
    const Marks anywhere(floor.size(), 1);
    Routes routes(floor);
    for (const Spot box : now.boxes) {
        // A box may also end where it began, having let the player past.
        if (after[box] != 0 && before != after) continue;
        Marks others = before;
        others[box] = 0;
        const std::span<const Stop> stops =
            routes.from(Way::Push, others, anywhere, box, now.player);
        if (!routes.cuts().covers(next.player)) continue;
        for (const Stop& stop : stops) {
            if (after[stop.box] == 0 ||
                routes.cuts().sides_reached(stop.box, next.player) != stop.sides) {
                continue;
            }
            const std::ptrdiff_t first = std::ssize(pushes);
            for (const Stop* at = &stop; at->shifts > 0; at = &stops[at->before]) {
                pushes.push_back({at->player, at->direction});
            }
            std::reverse(pushes.begin() + first, pushes.end());
            return;
        }
    }
    throw std::logic_error("the push search took a step that cannot be played");
}

/// Given pushes that begin with a run of one box, tries to join that box's next run to it, by
/// moving either. Returns whether it did.
bool join_runs(const Floor& floor, const Walker& walker, std::span<Push> pushes, Budget& budget) {
    const auto destination = [&](Push push) { return floor.next(push.box, push.direction); };
    const auto end_of_run = [&](std::size_t at) {
        while (at + 1 < pushes.size() && pushes[at + 1].box == destination(pushes[at])) ++at;
        return at + 1;
    };
    const std::size_t left = end_of_run(0);
    std::size_t resumed = left;
    while (resumed < pushes.size() && pushes[resumed].box != destination(pushes[left - 1]))
        ++resumed;
    if (resumed == pushes.size()) return false;
    const std::size_t end = end_of_run(resumed);
    // One more push, for the walk to it.
    const std::span<Push> span = pushes.first(std::min(end + 1, pushes.size()));
    budget.spend(span.size() * floor.size());
    const std::size_t cost = *walker.cost(span);
    for (const auto& [first, middle, last] :
         {std::array{left, resumed, end}, std::array{std::size_t{0}, left, resumed}}) {
        std::vector<Push> trial(span.begin(), span.end());
        std::rotate(trial.data() + first, trial.data() + middle, trial.data() + last);
        if (walker.cost(trial).value_or(cost) < cost) {
            std::ranges::copy(trial, span.begin());
            return true;
        }
    }
    return false;
}

}  // namespace

std::vector<Push> pushes_along(const Floor& floor, std::span<const Arrangement> line) {
    std::vector<Push> pushes;
    for (std::size_t i = 1; i < line.size(); ++i) append_route(floor, line[i - 1], line[i], pushes);
    return pushes;
}

void save_walking(const Floor& floor, std::vector<Push>& pushes, Budget& budget) {
    try {
        for (bool changed = true; changed;) {
            changed = false;
            Walker walker(floor);
            Moves moves;
            for (std::size_t i = 0; i < pushes.size(); ++i) {
                while (join_runs(floor, walker, std::span(pushes).subspan(i), budget))
                    changed = true;
                walker.make(pushes[i], moves);
            }
        }
    } catch (const LimitReached&) {
        return;
    }
}

Moves spell_out(const Floor& floor, std::span<const Push> pushes) {
    Walker walker(floor);
    Moves moves;
    std::vector<Spot> boxes = floor.start.boxes;
    for (const Push push : pushes) {
        if (!walker.make(push, moves)) throw std::logic_error("a push cannot be played");
        *std::ranges::find(boxes, push.box) = floor.next(push.box, push.direction);
        if (floor.is_won(boxes)) break;
    }
    return moves;
}

}  // namespace rulewright::push

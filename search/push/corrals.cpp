#include "search/push/corrals.hpp"

namespace rulewright::push {

const Marks* Corrals::tightest_fence(const Marks& blocked, const Regions& regions) {
    if (problem_.way() != Way::Push) return nullptr;
    std::optional<int> fewest;
    for (Regions::Number region = Regions::players + 1; region <= regions.count(); ++region) {
        const std::optional<int> pushes = grow(blocked, regions, regions.spots(region).front());
        if (pushes && (!fewest || *pushes < *fewest)) {
            fewest = pushes;
            std::swap(tightest_, fence_);
        }
    }
    return fewest ? &tightest_ : nullptr;
}

std::optional<int> Corrals::grow(const Marks& blocked, const Regions& regions, Spot seed) {
    problem_.floor().block({}, fence_);
    inside_.assign(regions.count() + 1U, 0);
    fence_boxes_.clear();
    unfinished_ = false;
    absorb(blocked, regions, seed);
    int pushes = 0;
    // NOLINTNEXTLINE(modernize-loop-convert): the fence grows within the loop.
    for (std::size_t done = 0; done < fence_boxes_.size(); ++done) {
        for (const Direction direction : all_directions) {
            const Shift shift = problem_.floor().shift(Way::Push, fence_boxes_[done], direction);
            // These cannot be the first push of the fence.
            if (fence_[shift.stand] != 0 || inside_[regions.of(shift.stand)] != 0 ||
                fence_[shift.to] != 0 || problem_.live()[shift.to] == 0) {
                continue;
            }
            if (!regions.reaches(shift.stand)) {
                absorb(blocked, regions, shift.stand);
            } else if (regions.reaches(shift.to)) {
                return std::nullopt;
            } else {
                absorb(blocked, regions, shift.to);
                if (blocked[shift.to] == 0) ++pushes;
            }
        }
    }
    return unfinished_ ? std::optional(pushes) : std::nullopt;
}

void Corrals::absorb(const Marks& blocked, const Regions& regions, Spot spot) {
    if (blocked[spot] != 0) {
        if (fence_[spot] != 0) return;
        fence_[spot] = 1;
        fence_boxes_.push_back(spot);
        unfinished_ = unfinished_ || (problem_.needs_every_box() && !problem_.is_target(spot));
        return;
    }
    if (inside_[regions.of(spot)] != 0) return;
    inside_[regions.of(spot)] = 1;
    for (const Spot within : regions.spots(regions.of(spot))) {
        unfinished_ = unfinished_ || (problem_.needs_every_target() && problem_.is_target(within));
        for (const Spot next : problem_.floor().neighbours[within]) {
            if (blocked[next] != 0) absorb(blocked, regions, next);
        }
    }
}

}  // namespace rulewright::push

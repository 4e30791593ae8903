#include "search/push/freezing.hpp"

#include <algorithm>

namespace rulewright::push {

bool Freezing::can_move(const Marks& blocked, Spot box) const {
    return std::ranges::any_of(all_directions, [&](Direction direction) {
        const Shift shift = problem_.floor().shift(problem_.way(), box, direction);
        const Spot room = problem_.way() == Way::Push ? shift.stand : shift.end;
        return blocked[shift.to] == 0 && blocked[room] == 0 && problem_.live()[shift.to] != 0;
    });
}

bool Freezing::is_fatal(const Marks& blocked, Spot box) {
    if (!problem_.needs_every_box() || can_move(blocked, box)) return false;
    // Suppose that all the boxes in touch are held, then release those that could move even so.
    cluster_.assign(1, box);
    held_[box] = 1;
    for (std::size_t done = 0; done < cluster_.size(); ++done) {
        for (const Spot next : problem_.floor().neighbours[cluster_[done]]) {
            if (blocked[next] == 0 || held_[next] != 0) continue;
            held_[next] = 1;
            cluster_.push_back(next);
        }
    }
    const auto release = [&](Spot one) {
        if (can_move(held_, one)) held_[one] = 0;
        return held_[one] == 0;
    };
    while (held_[box] != 0 && std::erase_if(cluster_, release) > 0) continue;
    const bool fatal = held_[box] != 0 && !std::ranges::all_of(cluster_, [&](Spot one) {
                           return problem_.is_target(one);
                       });
    for (const Spot one : cluster_) held_[one] = 0;
    return fatal;
}

}  // namespace rulewright::push

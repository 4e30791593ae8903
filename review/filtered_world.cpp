#include "review/filtered_world.hpp"

#include "review/regions.hpp"
#include "review/trace.hpp"

namespace rulewright {

FilteredWorld::FilteredWorld(World& whole, Filter filter)
    : whole_(&whole), filter_(std::move(filter)), info_(whole.info()) {
    info_.win_ends_play = true;
}

void FilteredWorld::expand(const StateBatch& states, Successors& out, Budget& budget) {
    whole_->expand(states, all_, budget);
    kept_.assign(all_.steps.size(), true);
    filter_(*whole_, all_, kept_);
    out.clear();
    out.cut = all_.cut;
    for (std::size_t row = 0; row < kept_.size(); ++row) {
        if (!kept_[row]) continue;
        out.states.push_back(all_.states[row]);
        out.steps.push_back(all_.steps[row]);
        if (!all_.fired.empty()) out.fired.push_back(all_.fired[row]);
    }
}

std::unique_ptr<World> FilteredWorld::fork() const {
    std::unique_ptr<World> whole = whole_->fork();
    auto world = std::make_unique<FilteredWorld>(*whole, filter_);
    world->owned_ = std::move(whole);
    return world;
}

FilteredWorld::Filter changing_only(OwnedState allowed) {
    return [allowed = std::move(allowed)](World& world, const Successors& next,
                                          std::vector<bool>& kept) {
        // Ask for the walking bits each time, since a World may give the player new bits at any
        // expansion.
        OwnedState free = walking_bits(world);
        add_bits(free, allowed);
        const OwnedState start = world.start().state;
        OwnedState change;
        for (std::size_t row = 0; row < kept.size(); ++row) {
            find_change(start, next.states[row], free, change);
            kept[row] = same_state(change, {});
        }
    };
}

}  // namespace rulewright

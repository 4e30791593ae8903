#include "review/footprint_world.hpp"

#include "review/regions.hpp"

namespace rulewright {

FootprintWorld::FootprintWorld(World& whole, OwnedState allowed)
    : whole_(&whole),
      info_(whole.info()),
      start_(whole.start().state),
      free_(std::move(allowed)),
      walking_is_free_(has_walking_bits(whole)) {
    info_.win_ends_play = true;
}

void FootprintWorld::expand(const StateBatch& states, Successors& out, Budget& budget) {
    whole_->expand(states, out, budget);
    out.fired.clear();
    // A World may give the player new bits at any expansion.
    for (const ObjectId object : info_.player.objects) {
        if (walking_is_free_) whole_->mark_bits(object, free_);
    }
    out.states.widen(std::max(start_.size(), free_.size()));
    const std::size_t width = out.states.width();
    start_.resize(width);
    free_.resize(width);
    std::uint64_t* const words = out.states.row(0).data();
    std::size_t kept = 0;
    // Which moves stay inside cannot be predicted, so every row is copied and only some are
    // counted.
    for (std::size_t row = 0; row < out.steps.size(); ++row) {
        std::uint64_t outside = 0;
        for (std::size_t word = 0; word < width; ++word) {
            const std::uint64_t bits = words[kept * width + word] = words[row * width + word];
            outside |= (bits ^ start_[word]) & ~free_[word];
        }
        out.steps[kept] = out.steps[row];
        kept += outside == 0 ? 1 : 0;
    }
    out.states.resize(kept);
    out.steps.resize(kept);
}

std::unique_ptr<World> FootprintWorld::fork() const {
    std::unique_ptr<World> whole = whole_->fork();
    auto world = std::make_unique<FootprintWorld>(*whole, free_);
    world->owned_ = std::move(whole);
    return world;
}

}  // namespace rulewright

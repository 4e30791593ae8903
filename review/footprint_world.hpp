#pragma once

#include "interpreter/world.hpp"

namespace rulewright {

/// A view of another World that leaves out every move after which a state differs from the start in
/// more than the walking bits and the `allowed` ones. A win ends play, and no rules are tracked.
class FootprintWorld final : public World {
public:
    /// The World must outlive this one.
    FootprintWorld(World& whole, OwnedState allowed);

    [[nodiscard]] const WorldInfo& info() const override { return info_; }
    [[nodiscard]] Start start() const override { return whole_->start(); }
    void expand(const StateBatch& states, Successors& out, Budget& budget) override;
    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        whole_->locate(state, object, cells);
    }
    bool mark_bits(ObjectId object, OwnedState& bits) override {
        return whole_->mark_bits(object, bits);
    }
    [[nodiscard]] std::unique_ptr<World> fork() const override;
    [[nodiscard]] std::size_t bytes() const override { return whole_->bytes(); }

private:
    std::unique_ptr<World> owned_;
    World* whole_;
    WorldInfo info_;
    OwnedState start_;
    /// The allowed bits, and the walking bits that are known so far.
    OwnedState free_;
    bool walking_is_free_;
};

}  // namespace rulewright

#pragma once

#include <functional>

#include "interpreter/world.hpp"

namespace rulewright {

/// A view of another World that leaves out some of its moves, and in which a win ends play.
class FilteredWorld final : public World {
public:
    /// Called with each batch of successors, to clear `kept` for the rows that are to be left out.
    /// It is also given the World that made them, since each fork has its own.
    using Filter = std::function<void(World&, const Successors&, std::vector<bool>& kept)>;

    /// The World must outlive this one.
    FilteredWorld(World& whole, Filter filter);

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
    Filter filter_;
    WorldInfo info_;
    Successors all_;
    std::vector<bool> kept_;
};

/// Leaves out every move after which a state differs from the start in more than the walking bits
/// and the `allowed` ones.
[[nodiscard]] FilteredWorld::Filter changing_only(OwnedState allowed);

}  // namespace rulewright

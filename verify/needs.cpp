#include "verify/needs.hpp"

#include "interpreter/state_bits.hpp"

namespace rulewright {
namespace {

/// A World less the moves in which certain rules fire.
class WorldWithoutFiring final : public World {
public:
    WorldWithoutFiring(World& inner, OwnedState banned)
        : inner_(&inner), banned_(std::move(banned)) {}

    [[nodiscard]] const WorldInfo& info() const override { return inner_->info(); }
    [[nodiscard]] Start start() const override { return inner_->start(); }
    [[nodiscard]] std::size_t bytes() const override { return inner_->bytes(); }
    void locate(State state, ObjectId object, std::vector<Cell>& cells) override {
        inner_->locate(state, object, cells);
    }
    bool mark_bits(ObjectId object, OwnedState& bits) override {
        return inner_->mark_bits(object, bits);
    }

    [[nodiscard]] std::unique_ptr<World> fork() const override {
        std::unique_ptr<World> inner = inner_->fork();
        auto forked = std::make_unique<WorldWithoutFiring>(*inner, banned_);
        forked->owned_ = std::move(inner);
        return forked;
    }

    void expand(const StateBatch& states, Successors& out, Budget& budget) override {
        inner_->expand(states, out, budget);
        std::size_t kept = 0;
        for (std::size_t row = 0; row < out.steps.size(); ++row) {
            if (row < out.fired.size() && share_a_bit(out.fired[row], banned_)) continue;
            std::ranges::copy(out.states[row], out.states.row(kept).begin());
            out.steps[kept++] = out.steps[row];
        }
        out.states.resize(kept);
        out.steps.resize(kept);
        out.fired.clear();
    }

private:
    World* inner_;
    std::unique_ptr<World> owned_;
    OwnedState banned_;
};

}  // namespace

OwnedState rule_bits(std::span<const RuleId> rules) {
    OwnedState bits;
    for (const RuleId rule : rules) {
        bits.resize(std::max(bits.size(), index(rule) / 64 + 1));
        set_bit(bits, index(rule));
    }
    return bits;
}

SearchResult search_without_firing(World& world, std::span<const RuleId> rules,
                                   const SearchOptions& options, Budget& budget) {
    WorldWithoutFiring restricted(world, rule_bits(rules));
    return search(restricted, options, budget);
}

}  // namespace rulewright

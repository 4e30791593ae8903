#pragma once

#include "interpreter/world.hpp"
#include "search/explore/novelty.hpp"

namespace rulewright::explore {

/// A heuristic that is learnt during a search: how hard the facts that break a goal are to end.
///
/// It counts how often such a fact holds in the arrangements that are expanded, and how often a
/// move ends it. The more seldom it ends, the more it costs, so the hardest goals are tackled
/// first. One that has never ended, such as a crate in a corner, costs more with each try, and so
/// is learnt as a dead end. No rule is read and nothing is proved: an arrangement that costs much
/// only waits longer.
class Stubbornness {
public:
    /// The World must be able to `explain_bits`.
    explicit Stubbornness(World& world) : world_(world) {}

    /// Call after each expansion, with the bits that belong to poses. Now and then it works the
    /// costs out again.
    void catch_up(State pose_mask);

    void note_expanded(State arrangement);
    /// Notes an interaction's flips, and returns what they add to the cost.
    int note_move(std::span<const Flip> flips) {
        int rise = 0;
        for (const Flip flip : flips) {
            ++times_ended_[flip ^ 1U];
            rise += rises_[flip];
        }
        return rise;
    }

    [[nodiscard]] int cost(State arrangement) const;

private:
    /// By `Flip`: whether the fact that it makes true breaks a goal.
    [[nodiscard]] std::vector<bool> find_goal_breakers() const;
    [[nodiscard]] int cost_of(Flip fact) const;
    void relearn(State pose_mask);

    World& world_;
    BitMeanings meanings_;
    std::uint64_t expanded_ = 0;
    std::uint64_t next_lesson_ = 64;
    /// By bit.
    std::vector<std::uint64_t> times_set_;
    /// By `Flip`, for the fact that it makes true.
    std::vector<std::uint64_t> times_ended_;
    /// By `Flip`: what it adds to the cost.
    std::vector<int> rises_;
    /// The cost with no bit set.
    int base_ = 0;
};

}  // namespace rulewright::explore

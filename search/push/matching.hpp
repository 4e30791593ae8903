#pragma once

#include <optional>

#include "search/push/problem.hpp"

namespace rulewright::push {

/// The cheapest way to give each box a target of its own (the Hungarian method). Its cost is a
/// lower bound on the shifts left, and changes by at most one with each.
class Matching {
public:
    explicit Matching(const Problem& problem) : problem_(problem) {}

    /// Empty if there is no way, so that the arrangement is lost.
    [[nodiscard]] std::optional<int> solve(const Arrangement& arrangement, Budget& budget);

    /// What `solve` would give once one box of its arrangement has moved, at far less cost.
    [[nodiscard]] std::optional<int> after_move(std::size_t box, Spot to, Spot player,
                                                Budget& budget);
    /// At most what `after_move` would give, at less cost still.
    [[nodiscard]] std::optional<int> at_least_after_move(std::size_t box, Spot to,
                                                         Spot player) const;

private:
    /// Boxes and targets count from 1; target 0 holds the box that is being placed.
    struct Target {
        int price = 0;
        std::size_t box = 0;
    };
    struct Box {
        int price = 0;
        const Distance* distances = nullptr;
    };
    struct Assignment {
        std::vector<Target> targets;
        std::vector<Box> boxes;

        [[nodiscard]] int cost() const;
    };
    struct Approach {
        int slack;
        std::size_t from;
        bool taken;
    };

    bool place(Assignment& assignment, std::size_t box, Budget& budget);

    const Problem& problem_;
    Assignment best_;
    int cost_ = 0;
    Assignment trial_;
    std::vector<Approach> approaches_;
};

}  // namespace rulewright::push

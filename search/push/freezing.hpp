#pragma once

#include "search/push/problem.hpp"

namespace rulewright::push {

/// Finds boxes that hold each other in place for ever.
class Freezing {
public:
    explicit Freezing(const Problem& problem)
        : problem_(problem), held_(problem.floor().blocked_by({})) {}

    /// Whether the box can move to a live spot among these obstacles, wherever the player is.
    [[nodiscard]] bool can_move(const Marks& blocked, Spot box) const;

    /// Whether the box that has just moved freezes itself or another off the targets.
    [[nodiscard]] bool is_fatal(const Marks& blocked, Spot box);

private:
    const Problem& problem_;
    Marks held_;
    std::vector<Spot> cluster_;
};

}  // namespace rulewright::push

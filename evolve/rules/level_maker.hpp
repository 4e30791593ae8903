#pragma once

#include <optional>

#include "evolve/rules/judge.hpp"

namespace rulewright::evolve {

/// Where in a game a level is to stand, from 0 for the first to 1 for the last.
struct Stage {
    double progress = 0;

    /// What a level loses in fitness by a solution too long for its place.
    [[nodiscard]] double cost_of_length(const DesignLevel& level, const Gates& gates) const;
};

struct Climb {
    Stage stage;
    /// Without it, random rooms are tried until one works.
    std::optional<Layout> from;
    std::size_t steps = 0;
};

/// Makes a level for the judge's mechanic by hill climbing. It has passed every gate.
[[nodiscard]] std::optional<DesignLevel> make_level(const Climb& climb, Judge& judge,
                                                    const Studio& studio, Random& random);

}  // namespace rulewright::evolve

#pragma once

#include <array>

#include "interpreter/vgdl/level.hpp"

namespace rulewright::vgdl {

/// A static analysis of what can happen to each type in a level, and so of what a state must hold.
/// Every set may be too large, except `scenery`, which may be too small.
struct TypeAnalysis {
    TypeSet made;
    /// May be somewhere else than where they began the tick.
    TypeSet moving;
    /// Need an update every tick.
    TypeSet needs_update;
    /// Never change, so states leave them out.
    TypeSet scenery;
    /// The types for which play can depend on which of two sprites is older. Sprites of other types
    /// are sorted, so that two boxes that have swapped places make the same state.
    TypeSet ordered;

    /// The types for which each field of `Sprite` both varies and matters from tick to tick.
    TypeSet facing;
    TypeSet speed;
    TypeSet fresh;
    TypeSet rest;
    TypeSet age;
    TypeSet spawned;
    TypeSet health;
    std::array<TypeSet, max_resources> resources;
    /// The union of the sets above, from `facing` on.
    TypeSet detailed;
};

[[nodiscard]] TypeAnalysis analyse_types(const Level& level);

}  // namespace rulewright::vgdl

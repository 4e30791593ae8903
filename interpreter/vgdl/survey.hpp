#pragma once

#include <array>

#include "interpreter/vgdl/level.hpp"

namespace rulewright::vgdl {

/// What may happen to each type in a level, and so what a state must hold of it. Every set errs
/// on the large side, but for `scenery`.
struct Survey {
    TypeSet made;
    /// May be somewhere else than where they began the tick.
    TypeSet moving;
    /// Need an update every tick.
    TypeSet restless;
    /// Never change, so states leave them out.
    TypeSet scenery;
    /// Play can depend on which of two is older. The others are sorted, so that two boxes that
    /// have swapped places make the same state.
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
    /// All of those together.
    TypeSet detailed;
};

[[nodiscard]] Survey survey(const Level& level);

}  // namespace rulewright::vgdl

#pragma once

#include <cstdint>

namespace rulewright::push {

/// What makes a haul new to a niche, and so worth trying before the others.
enum class Novelty : std::uint8_t {
    None,
    Haul,         ///< no box has been taken from there to there
    Destination,  ///< no box has been taken there
};

/// A feature search's temperament. Each solves levels that the others do not.
struct Style {
    /// Prefer boxes that stand free to those that close passages.
    bool minds_crowding = false;
    Novelty novelty = Novelty::None;
};

}  // namespace rulewright::push

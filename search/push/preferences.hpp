#pragma once

#include <cstdint>

namespace rulewright::push {

/// What makes a move new to a cell of the feature space, and so worth trying before the others.
enum class Novelty : std::uint8_t {
    None,
    Route,        ///< no box has been taken from that spot to that spot
    Destination,  ///< no box has been taken to that spot
};

/// Settings that decide which moves a feature search tries first. The portfolio runs several,
/// since each solves levels that the others do not.
struct Preferences {
    /// Prefer boxes that stand free to those that close passages.
    bool avoids_crowding = false;
    Novelty novelty = Novelty::None;
};

}  // namespace rulewright::push

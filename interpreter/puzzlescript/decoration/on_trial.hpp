#pragma once

#include <cstddef>

namespace rulewright::puzzlescript::decoration {

/// What a reduction takes on trial, and the lane engine has to watch for. See `reduction.hpp`.
struct OnTrial {
    /// Changes have been left out of a game with `again`.
    bool hidden_changes = false;
    /// It is proved that those come to rest by themselves.
    bool changes_settle = false;
    /// If above 0, draws are not counted. Instead each move is played in every way that its draws
    /// can fall, which must be no more ways than this and must all end the same.
    std::size_t ways_to_draw = 0;
};

}  // namespace rulewright::puzzlescript::decoration

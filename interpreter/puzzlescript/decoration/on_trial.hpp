#pragma once

namespace rulewright::puzzlescript::decoration {

/// What a reduction takes on trial, and the lane engine has to watch for. See `reduction.hpp`.
struct OnTrial {
    /// Changes have been left out of a game with `again`.
    bool hidden_changes = false;
    /// It is proved that those come to rest by themselves.
    bool changes_settle = false;
    /// No random group ever has two matches to choose from, so draws need not be counted.
    bool forced_draws = false;
};

}  // namespace rulewright::puzzlescript::decoration

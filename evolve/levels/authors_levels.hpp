#pragma once

#include <span>

#include "evolve/levels/style.hpp"
#include "evolve/run.hpp"

namespace rulewright::evolve {

/// One of the author's levels, with what a search found out about it. Twists are judged on these,
/// and new levels are grown from them.
struct AuthorsLevel {
    Layout layout;
    /// A shortest solution. Empty if none was found.
    Moves solution;
    /// The states and the work that it took to find the solution.
    std::uint64_t states = 0;
    std::uint64_t work = 0;
    /// The share of random plays that win it.
    double random_wins = 0;
    /// Whether the rotated solution wins the rotated level.
    bool wins_when_rotated = false;
    bool is_at_rest = false;
    /// The mechanics that the solution uses.
    std::vector<MechanicId> mechanics;
    /// By `Cell`: where the solution changes anything.
    std::vector<bool> touched;
};

/// Searches the chosen levels. With none chosen, it returns up to `most` levels that are quickest
/// to search, in the game's order, and raises the limits only while it has solved too few. Throws
/// `LimitReached` once the run is over.
[[nodiscard]] std::vector<AuthorsLevel> survey_levels(const GridGame& game, const Anatomy& anatomy,
                                                      std::span<const LevelId> chosen,
                                                      std::size_t most, const RunOptions& options,
                                                      const Budget& clock);

/// Picks a level to grow a new one from. Those that are quicker to search are more likely.
[[nodiscard]] const AuthorsLevel& pick_model(const std::vector<AuthorsLevel>& levels,
                                             Random& random);

}  // namespace rulewright::evolve

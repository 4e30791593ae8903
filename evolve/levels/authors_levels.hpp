#pragma once

#include <span>

#include "evolve/levels/style.hpp"
#include "evolve/run.hpp"

namespace rulewright::evolve {

/// One of the author's levels, as twists are judged on it and new levels are grown from it.
struct AuthorsLevel {
    Layout layout;
    /// A shortest one. Empty if none was found.
    Moves solution;
    /// What finding that took.
    std::uint64_t states = 0;
    std::uint64_t work = 0;
    /// The share of random plays that win it.
    double random_wins = 0;
    /// The solution, turned, wins the turned level.
    bool turns = false;
    bool is_at_rest = false;
    /// The mechanics that the solution uses.
    std::vector<MechanicId> mechanics;
    /// By `Cell`: where the solution changes anything.
    std::vector<bool> touched;
};

/// The chosen levels or, with none chosen, those that are quickest to search, in the game's order.
/// It searches harder only while it has found too few. Throws `LimitReached` once the run is over.
[[nodiscard]] std::vector<AuthorsLevel> survey_levels(const GridGame& game, const Anatomy& anatomy,
                                                      std::span<const LevelId> chosen,
                                                      std::size_t most, const RunOptions& options,
                                                      const Budget& clock);

/// One to grow a level from. The quicker it is to search, the likelier.
[[nodiscard]] const AuthorsLevel& pick_model(const std::vector<AuthorsLevel>& levels,
                                             Random& random);

}  // namespace rulewright::evolve

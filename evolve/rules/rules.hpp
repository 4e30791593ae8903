#pragma once

#include <vector>

#include "evolve/fitness.hpp"
#include "evolve/run.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::evolve {

struct RuleOptions {
    /// The levels that rules are judged on, or that new levels take their pieces from. If empty,
    /// the smallest few.
    std::vector<LevelId> levels;
    /// Leave out the game's own rules, but for the locked ones.
    bool from_scratch = false;
    /// The game's rules that every result keeps as they are.
    std::vector<RuleId> locked;
    /// Let the win conditions change too.
    bool win_conditions = false;
    Weights weights;
    Gates gates;
};

/// What suits `evolve_rules`: a rule added to a game must be plainer than one that a game is built
/// on, and the author's levels, which may be small, cannot be remade to suit it.
inline constexpr Weights variation_weights{.brevity = 1};
inline constexpr Gates variation_gates{.random = 0.1, .levels = 2};

/// Variations of a game's rules, for its own levels. Each result has the levels that pass every
/// gate. Throws `InputError` for a game or options that it cannot work with.
[[nodiscard]] Evolved evolve_rules(const puzzlescript::PuzzleScriptGame& game,
                                   const RuleOptions& options, const RunOptions& run_options);

/// New mechanics, each with `gates.levels` new levels of rising length and difficulty.
[[nodiscard]] Evolved evolve_games(const puzzlescript::PuzzleScriptGame& game,
                                   const RuleOptions& options, const RunOptions& run_options);

}  // namespace rulewright::evolve

#pragma once

// `evolve rules` and `evolve game`: new rules for a PuzzleScript or VGDL game. A change to the
// rules is called a twist. evolve/run.hpp describes the loop around this.
//
// 1. A `RuleSpace` proposes a twist and compiles it (rule_space.hpp). For PuzzleScript it invents
//    or mutates a rule (evolve/script/rule_edits.hpp), or borrows a mechanic from another game
//    (evolve/script/graft.hpp). For VGDL it adds an interaction (evolve/vgdl/).
// 2. The twist has to show its worth on levels: they must be solvable, use the new rules, and play
//    differently without them (evolve/levels/judge.hpp). `evolve rules` tries the author's own
//    levels (rule_breeder.cpp), whereas `evolve game` grows new ones (game_breeder.cpp).
// 3. Its niche is what the new rules do, such as "pull, on crate" (evolve/script/changes.hpp). Its
//    fitness is that of its levels, less a cost for long rules (mechanic_breeder.hpp).
// 4. Good twists that differ from each other are chosen (distinct_results.hpp) and written into the
//    author's text, with a title and a sentence for each rule (evolve/script/whole_game.hpp).
//
// evolve/paper/ has the published algorithm that came before this one, for comparison.

#include <filesystem>
#include <memory>
#include <vector>

#include "evolve/fitness.hpp"
#include "evolve/run.hpp"
#include "interpreter/puzzlescript/game.hpp"

namespace rulewright::evolve {

/// The default weights of `evolve_games`.
inline constexpr Weights game_weights{.difficulty = 0, .clutter = 0.2, .hardness = 2};

struct RuleOptions {
    /// The levels that rules are judged on, or that new levels are grown from. If empty, those that
    /// are quickest to search.
    std::vector<LevelId> levels;
    /// Leave out the game's own rules, but for the locked ones.
    bool from_scratch = false;
    /// The game's rules that every result keeps as they are.
    std::vector<RuleId> locked;
    /// Let the win conditions change too.
    bool win_conditions = false;
    Weights weights = game_weights;
    Gates gates;
    /// PuzzleScript games to copy mechanics from. Every result then has a mechanic from one of
    /// them.
    std::vector<std::shared_ptr<const Game>> borrow;
    /// A folder of small games to borrow from now and then, used if `borrow` is empty. If this is
    /// not set, the stock that comes with Rulewright is used; if it is an empty path, none is.
    std::optional<std::filesystem::path> stock;
};

/// The weights and gates that suit `evolve_rules`. A rule that is added to a game must be simpler
/// than one that a new game is built on. And the gates are looser, since the author's levels may be
/// small and cannot be remade.
inline constexpr Weights variation_weights{
    .difficulty = 0, .clutter = 0.2, .brevity = 1, .hardness = 2};
inline constexpr Gates variation_gates{.random = 0.1, .levels = 1};

/// Twists on a PuzzleScript or VGDL game's rules, for its own levels. Each result has the levels
/// that pass every gate. Throws `InputError` for a game or options that it cannot work with.
[[nodiscard]] Evolved evolve_rules(const GridGame& game, const RuleOptions& options,
                                   const RunOptions& run_options);

/// The game with new mechanics, each with `gates.levels` levels of rising hardness that are grown
/// from the author's. The first teaches what is new, and the others need old and new together.
[[nodiscard]] Evolved evolve_games(const GridGame& game, const RuleOptions& options,
                                   const RunOptions& run_options);

}  // namespace rulewright::evolve

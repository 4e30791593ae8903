#pragma once

// Model checking: whether a formula of linear temporal logic (LTL) is true of a level's plays.
//
// This is the automata-theoretic method of Vardi and Wolper, "An Automata-Theoretic Approach to
// Automatic Program Verification" (1986). Both kinds of question become a search for a witness,
// which is one play that satisfies a formula. For example, `G (win -> pushes >= 3)` holds of every
// play unless its negation `F (win && pushes < 3)` has a witness, which is then a counterexample.
//
// The steps, with their files in verify/temporal/:
// 1. Resolve the formula's names for the level (property.hpp), and push its negations down to the
//    atoms (logic.hpp).
// 2. Turn it into a Büchi automaton, whose states are what the rest of the play must still satisfy
//    (automaton.hpp). The construction is a tableau, as in Gerth, Peled, Vardi and Wolper, "Simple
//    On-the-fly Automatic Verification of Linear Temporal Logic" (1995).
// 3. Run the level and the automaton side by side, as one World (product.hpp). After each move,
//    observer.hpp tells the automaton which atoms hold.
// 4. Search that product breadth first (witness.hpp). A witness is either a finite play that
//    settles the formula, or a path into a loop that can be played for ever (lasso.hpp).
// 5. Replay the witness, and evaluate the formula on it without the automaton (audit.hpp).
//
// Counters such as `pushes` have no bound, so they would make the product infinite. It stores them
// exactly only near zero, and beyond that allows any value. If that lets a false witness through,
// step 5 rejects it, and the search is repeated with a wider exact range.
//
// The questions about mazes in docs/verification.md are from Tekik's thesis, "Verifying Maze-like
// Game Levels with Model Checker SPIN" (2021).

#include "grammar/formula/syntax.hpp"
#include "verify/subject.hpp"

namespace rulewright {

enum class Plays { Every, Some };

struct FormulaResult : Finding {
    /// Empty if a limit came first.
    std::optional<bool> holds;
    /// The counterexample for `Every`, or the witness for `Some`, replayed.
    std::optional<Moves> moves;
    /// Played for ever after `moves`. If empty, the play has ended or may go on in any way.
    Moves loop;
    /// Proved: no finite play is shorter nor, if there is a loop, any endless one.
    bool shortest = false;
};

/// Whether the formula is true of every play of the level, or of some. A play goes on for ever or
/// ends, and then its last moment repeats. Throws `InputError` for names that the game lacks.
[[nodiscard]] FormulaResult check_formula(const std::shared_ptr<const Game>& game, LevelId level,
                                          const formula::Formula& formula, Plays plays,
                                          const VerifyOptions& options = {});

}  // namespace rulewright

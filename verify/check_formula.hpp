#pragma once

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

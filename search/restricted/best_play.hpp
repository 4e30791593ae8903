#pragma once

#include "search/restricted/restrictions.hpp"
#include "search/solve.hpp"

namespace rulewright {

struct BestPlayOptions {
    /// `score`, or the name of an object of which to remove as many as can be, such as `coin`.
    std::string most = "score";
    Restrictions restrictions;
    std::string seed = "0";
    Limits limits;
};

/// The two extra members have meaning only if the status is `Solved`. If the play is not proved
/// best, `limit` says why.
struct BestPlay : Solution {
    std::int64_t value = 0;
    /// Proved: no winning play within the restrictions has a higher value.
    bool best = false;
};

/// The winning play of the highest value that can be found, replayed. Pass the game itself, not a
/// restricted one: this search counts time and moves outside the states, which makes it much
/// smaller. Throws `InputError`.
[[nodiscard]] BestPlay best_play(const std::shared_ptr<const Game>& game, LevelId level,
                                 const BestPlayOptions& options);

}  // namespace rulewright

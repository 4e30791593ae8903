#pragma once

#include <map>
#include <set>
#include <string>

#include "interpreter/game.hpp"

namespace rulewright::evolve {

struct PackReview {
    /// The levels in which a shortcut or an idle piece was found.
    std::set<LevelId> flawed;
    /// Whether there was time to review every level.
    bool is_complete = true;
};

/// Reviews a pack as `review` will. Its levels had a quick review as they grew, but that saw fewer
/// states, and used the anatomy of the author's levels, which need not be the pack's own.
class PackReviewer {
public:
    PackReviewer(const Budget& clock, unsigned threads) : clock_(clock), threads_(threads) {}

    [[nodiscard]] PackReview review(const GridGame& pack);

private:
    Budget clock_;
    unsigned threads_;
    /// By a level's text and the roles that the anatomy gives. A run shows its packs often, and few
    /// of their levels change in between.
    std::map<std::string, bool> has_flaw_;
};

}  // namespace rulewright::evolve

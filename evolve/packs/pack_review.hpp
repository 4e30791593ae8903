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

/// Reviews a pack as the `review` command would. Its levels had a quick review when they were
/// grown. But that saw fewer states, and it used the anatomy of the author's levels, which may
/// differ from the pack's own.
class PackReviewer {
public:
    PackReviewer(const Budget& clock, unsigned threads) : clock_(clock), threads_(threads) {}

    [[nodiscard]] PackReview review(const GridGame& pack);

private:
    Budget clock_;
    unsigned threads_;
    /// A cache, keyed by a level's text and the anatomy's roles. A run publishes its packs often,
    /// and few of their levels change in between.
    std::map<std::string, bool> has_flaw_;
};

}  // namespace rulewright::evolve

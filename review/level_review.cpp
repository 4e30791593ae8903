#include "review/level_review.hpp"

#include "review/level_reviewer.hpp"
#include "review/time_shares.hpp"

namespace rulewright {

std::vector<MechanicId> LevelReview::mechanics_that_are(Need need) const {
    std::vector<MechanicId> ids;
    for (std::size_t i = 0; i < mechanics.size() && solution.status != Status::Unsolvable; ++i) {
        if (mechanics[i].need == need) ids.push_back(make_id<MechanicId>(i));
    }
    return ids;
}

bool LevelReview::is_flawless() const {
    return solution.status == Status::Solved && shortcuts.empty() && idle.pieces.empty() &&
           idle.undecided.empty() && mechanics_that_are(Need::Undecided).empty();
}

LevelReview review_level(const Game& game, const Anatomy& anatomy, LevelId level,
                         const LevelReviewOptions& options) {
    const Budget budget(options.limits);
    LevelReviewer reviewer(game, anatomy, level, options);
    for (const LevelReviewer::Stage stage : LevelReviewer::all_stages) {
        // Each stage leaves half of the time to those after it.
        if (reviewer.is_open(stage)) reviewer.run(stage, share_of(budget, 0.5));
    }
    return reviewer.result();
}

}  // namespace rulewright

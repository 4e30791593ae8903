#include "review/review.hpp"

#include <atomic>
#include <limits>
#include <set>

#include "grammar/diagnostic.hpp"
#include "review/level_reviewer.hpp"
#include "review/same_puzzle.hpp"
#include "review/time_shares.hpp"
#include "search/machine.hpp"

namespace rulewright {
namespace {

using ReviewStage = LevelReviewer::Stage;

/// Shares a review's time among its levels. In each round, every open stage of every level gets a
/// slice of time, four times as long as in the round before. A search that is cut short starts
/// again, which wastes at most a quarter of the time.
class ReviewRounds {
public:
    ReviewRounds(std::vector<LevelReviewer>& reviewers, const std::vector<LevelId>& levels,
                 const ReviewOptions& options, const Budget& budget)
        : reviewers_(reviewers),
          levels_(levels),
          options_(options),
          budget_(budget),
          threads_(static_cast<unsigned>(
              std::clamp<std::size_t>(reviewers.size(), 1, std::max(options.threads, 1U)))),
          tried_(reviewers.size()) {}

    void run() {
        constexpr Seconds first_slice{0.025};
        for (Seconds slice = first_slice; run_round(slice) && budget_.limits().time;) slice *= 4;
    }

private:
    /// Returns whether anything was worth trying.
    bool run_round(Seconds slice) {
        std::vector<std::size_t> waiting;
        for (std::size_t i = 0; i < reviewers_.size(); ++i) {
            if (std::ranges::any_of(LevelReviewer::all_stages, [&](ReviewStage stage) {
                    return reviewers_[i].is_open(stage);
                }))
                waiting.push_back(i);
        }
        // Solved levels go first, since their remaining stages are more likely to finish.
        std::ranges::stable_partition(
            waiting, [&](std::size_t i) { return !reviewers_[i].is_open(ReviewStage::Solve); });
        std::atomic<bool> tried = false;
        run_parallel(waiting.size(), threads_, [&](std::size_t job) {
            const double share = threads_ / static_cast<double>(waiting.size() - job);
            if (take_turn(waiting[job], slice, Budget(share_of(budget_, std::min(share, 1.0)))))
                tried = true;
        });
        return tried;
    }

    bool take_turn(std::size_t i, Seconds slice, const Budget& turn) {
        if (options_.on_progress) options_.on_progress(levels_[i]);
        bool tried = false;
        for (const ReviewStage stage : LevelReviewer::all_stages) {
            Limits limits = share_of(turn, 1);
            if (!reviewers_[i].is_open(stage) || (limits.interrupt != nullptr && *limits.interrupt))
                continue;
            if (limits.memory) *limits.memory /= threads_;
            if (limits.time) {
                Seconds& last = tried_[i][index(stage)];
                // Solving gets only half of the time while quick questions about a first solution
                // are still open. Their answers are worth more than a shorter solution.
                const bool others_wait =
                    last == Seconds(0) || reviewers_[i].is_open(ReviewStage::Mechanics);
                if (stage == ReviewStage::Solve && others_wait) *limits.time /= 2;
                // If there is no time for another round, this one gets all the time that is left.
                if (*limits.time > 3 * slice) limits.time = slice;
                if (*limits.time <= last * 1.25) continue;
                last = *limits.time;
            }
            reviewers_[i].run(stage, limits);
            tried = true;
        }
        return tried;
    }

    std::vector<LevelReviewer>& reviewers_;
    const std::vector<LevelId>& levels_;
    const ReviewOptions& options_;
    const Budget& budget_;
    unsigned threads_;
    /// By level and stage: the longest slice that it has had.
    std::vector<std::array<Seconds, LevelReviewer::all_stages.size()>> tried_;
};

/// Ascending.
std::vector<LevelId> playable_levels(const Game& game, const std::vector<LevelId>& chosen,
                                     Diagnostics& faults) {
    std::set<LevelId> wanted(chosen.begin(), chosen.end());
    for (std::size_t i = 0; chosen.empty() && i < game.level_count(); ++i)
        wanted.insert(make_id<LevelId>(i));
    std::vector<LevelId> levels;
    for (const LevelId level : wanted) {
        try {
            game.require_playable(level);
            levels.push_back(level);
        } catch (const FaultyLevel& fault) {
            faults.insert(faults.end(), fault.diagnostics().begin(), fault.diagnostics().end());
        }
    }
    return levels;
}

/// For each level that has one, the first level of the game that is the same puzzle.
std::map<LevelId, LevelId> find_duplicates(const GameReview& review,
                                           const std::vector<LevelId>& levels, Budget budget) {
    const GridGame* grid = review.game->grid();
    if (grid == nullptr || levels.empty()) return {};
    std::vector<Layout> layouts;
    for (std::size_t i = 0; i <= index(levels.back()); ++i)
        layouts.push_back(grid->layout(make_id<LevelId>(i)));
    const std::vector<std::u16string> keys = puzzle_keys(*grid, review.anatomy, layouts);
    const auto same = [&](std::size_t a, std::size_t b) {
        try {
            return same_puzzle(*grid, review.anatomy, layouts[a], layouts[b], budget, review.seed);
        } catch (const LimitReached&) {
            return false;
        } catch (const InputError&) {
            return false;  // only `--lenient` lets the game have these layouts
        }
    };
    std::map<LevelId, LevelId> originals;
    for (const LevelId level : levels) {
        for (std::size_t earlier = 0; earlier < index(level); ++earlier) {
            if (keys[earlier] != keys[index(level)] || !same(earlier, index(level))) continue;
            originals[level] = make_id<LevelId>(earlier);
            break;
        }
    }
    return originals;
}

}  // namespace

std::vector<LevelId> GameReview::levels_where(MechanicId mechanic, Need need) const {
    std::vector<LevelId> found;
    for (const LevelReview& level : levels) {
        if (level.solution.status != Status::Unsolvable &&
            level.mechanics[index(mechanic)].need == need)
            found.push_back(level.solution.level);
    }
    return found;
}

std::vector<LevelId> GameReview::levels_with_optional(MechanicId mechanic) const {
    std::vector<LevelId> found;
    for (const LevelReview& level : levels) {
        const MechanicUse& use = level.mechanics[index(mechanic)];
        if (use.need == Need::Skippable && use.usable) found.push_back(level.solution.level);
    }
    return found;
}

std::vector<LevelId> suggested_order(std::span<const LevelReview> levels) {
    // Where hardness differs by less than this, the author's order is kept.
    constexpr double too_close_to_tell = 0.5;
    std::vector<const LevelReview*> left;
    for (const LevelReview& level : levels) left.push_back(&level);
    std::set<std::size_t> taught;
    // A mechanic that is undecided is in every win that was found, so it is probably needed.
    const auto asks_for = [](const LevelReview* level, std::size_t mechanic) {
        return level->mechanics[mechanic].need != Need::Skippable;
    };
    const auto rank = [&](const LevelReview* level) {
        if (!level->hardness) return std::pair(std::numeric_limits<std::size_t>::max(), 0.0);
        std::size_t untaught = 0;
        for (std::size_t i = 0; i < level->mechanics.size(); ++i)
            untaught += asks_for(level, i) && !taught.contains(i) ? 1U : 0U;
        // One new mechanic at a time is no worse than none.
        return std::pair(std::max<std::size_t>(untaught, 1), level->hardness->value);
    };
    std::vector<LevelId> order;
    while (!left.empty()) {
        auto good_enough = rank(*std::ranges::min_element(left, {}, rank));
        good_enough.second += too_close_to_tell;
        const auto next = std::ranges::find_if(
            left, [&](const LevelReview* level) { return rank(level) <= good_enough; });
        for (std::size_t i = 0; i < (*next)->mechanics.size(); ++i) {
            if (asks_for(*next, i)) taught.insert(i);
        }
        order.push_back((*next)->solution.level);
        left.erase(next);
    }
    return order;
}

GameReview review_game(std::shared_ptr<const Game> game, const ReviewOptions& options) {
    // Leave a little time over, since searches take a moment to stop and to free their memory.
    constexpr double share_for_work = 0.97;
    constexpr double share_for_duplicates = 0.2;
    const Budget budget(share_of(Budget(options.limits), share_for_work));
    GameReview review{.game = std::move(game), .seed = options.seed};
    review.anatomy = review.game->anatomy();
    const std::vector<LevelId> levels =
        playable_levels(*review.game, options.levels, review.faults);
    const std::map<LevelId, LevelId> originals =
        find_duplicates(review, levels, Budget(share_of(budget, share_for_duplicates)));

    std::vector<LevelReviewer> reviewers;
    reviewers.reserve(levels.size());
    for (const LevelId level : levels) {
        LevelReviewOptions own{.seed = options.seed, .examine_ground = true};
        if (options.solutions.contains(level)) own.solutions = options.solutions.at(level);
        reviewers.emplace_back(*review.game, review.anatomy, level, own);
    }
    ReviewRounds(reviewers, levels, options, budget).run();

    for (const LevelReviewer& reviewer : reviewers) {
        LevelReview& level = review.levels.emplace_back(reviewer.result());
        if (originals.contains(level.solution.level))
            level.same_as = originals.at(level.solution.level);
    }
    review.order = suggested_order(review.levels);
    return review;
}

}  // namespace rulewright

#include "review/level_reviewer.hpp"

#include "review/authors_wins.hpp"
#include "review/measure.hpp"
#include "review/mechanic_use.hpp"
#include "review/time_shares.hpp"
#include "review/win_facts.hpp"

namespace rulewright {
namespace {

bool is_better(const Solution& found, const Solution& known) {
    if (known.status != Status::Solved) return true;
    return found.status == Status::Solved &&
           (found.shortest || found.moves.size() < known.moves.size());
}

bool has_undo_or_restart(const Moves& moves) {
    return std::ranges::any_of(
        moves, [](Move move) { return move == Move::Undo || move == Move::Restart; });
}

}  // namespace

LevelReviewer::LevelReviewer(const Game& game, const Anatomy& anatomy, LevelId level,
                             const LevelReviewOptions& options)
    : level_{game, anatomy, level, options.seed},
      solutions_(options.solutions),
      author_uses_(anatomy.mechanics.size()) {
    review_.solution.level = level;
    review_.solution.limit = Limit::Time;
    review_.mechanics.resize(anatomy.mechanics.size());
    if (solutions_.empty()) progress_[index(Stage::Replay)] = Progress::Done;
    if (!options.examine_ground) progress_[index(Stage::Ground)] = Progress::Done;
}

bool LevelReviewer::is_open(Stage stage) const {
    if (progress_[index(stage)] == Progress::Done) return false;
    if (stage == Stage::Replay || stage == Stage::Solve) return true;
    if (stage == Stage::Pieces) return idle_.has_value();
    if (stage == Stage::Ground) return idle_ && review_.solution.shortest;
    return review_.solution.status == Status::Solved;
}

void LevelReviewer::run(Stage stage, const Limits& limits) {
    Budget budget(limits);
    Progress& progress = progress_[index(stage)];
    try {
        progress = try_stage(stage, budget);
    } catch (const LimitReached& stop) {
        progress = is_clock(stop.limit()) ? Progress::NeedsTime : Progress::Done;
    } catch (const std::bad_alloc&) {
        progress = Progress::Done;
    }
}

LevelReviewer::Progress LevelReviewer::try_stage(Stage stage, Budget& budget) {
    switch (stage) {
        case Stage::Replay: {
            review_.authors = check_authors_wins(level_, solutions_, budget);
            const std::optional<Moves>& best = review_.authors.best;
            if (!best || has_undo_or_restart(*best)) break;
            author_uses_ = level_.on_world(budget, [&](World& world) {
                return facts_of(world, level_.anatomy, *best, budget).uses;
            });
            // A level that is too hard for the solver can still be reviewed from the author's win.
            const Solution given{{.status = Status::Solved, .moves = *best}, level_.id};
            if (is_better(given, review_.solution)) adopt(given);
            progress_[index(Stage::Explore)] = Progress::NeedsTime;
            break;
        }
        case Stage::Solve: return solve_level(budget);
        case Stage::Mechanics:
            if (!settle_mechanics(level_, review_.solution.moves, review_.mechanics, budget))
                return Progress::NeedsTime;
            if (!review_.mechanics_that_are(Need::Undecided).empty()) return Progress::Limited;
            break;
        case Stage::Explore:
            explored_ = explore(level_, review_.solution.moves, review_.authors, budget);
            return explored_.final ? Progress::Done : Progress::NeedsTime;
        case Stage::Pieces:
            if (idle_) idle_->find_pieces(budget);
            break;
        case Stage::Ground:
            if (idle_) idle_->find_walls_and_floor(budget);
            break;
    }
    return Progress::Done;
}

LevelReviewer::Progress LevelReviewer::solve_level(Budget& budget) {
    const Solution& solution = review_.solution;
    bool ran_out_of_time = false;
    if (!solution.shortest) {
        Solution found =
            solve_for_measuring(level_.game, level_.id, level_.seed, budget, &ran_out_of_time);
        if (is_better(found, solution)) adopt(std::move(found));
    }
    if (solution.status == Status::Unsolvable) return Progress::Done;
    const Progress unproved = ran_out_of_time ? Progress::NeedsTime : Progress::Limited;
    if (solution.status == Status::Unknown || (review_.hardness && !solution.shortest))
        return unproved;
    review_.hardness = hardness_of(level_.game, solution, level_.seed, share_of(budget, 1));
    budget.check();
    return solution.shortest ? Progress::Done : unproved;
}

/// Takes a better solution, and reopens the stages whose results came from the earlier one.
void LevelReviewer::adopt(Solution solution) {
    review_.solution = std::move(solution);
    if (review_.solution.status != Status::Solved) return;
    review_.hardness.reset();
    explored_ = {};
    for (const Stage stage : {Stage::Mechanics, Stage::Pieces, Stage::Explore})
        progress_[index(stage)] = Progress::NeedsTime;
    if (level_.game.grid() != nullptr) idle_.emplace(level_, review_.solution);
}

/// A win that skips a mechanic is a shortcut if the author's solution uses that mechanic, or if the
/// win leaves the mechanic's pieces unused. Otherwise the mechanic may just be a way of moving that
/// this level does not call for.
std::vector<Shortcut> LevelReviewer::mechanic_shortcuts() const {
    std::vector<Shortcut> shortcuts;
    for (const MechanicId id : review_.mechanics_that_are(Need::Skippable)) {
        const MechanicUse& use = review_.mechanics[index(id)];
        const bool usable =
            use.usable || (!explored_.usable.empty() && explored_.usable[index(id)]);
        const bool against_author = author_uses_[index(id)];
        if (!against_author && (!usable || use.unused_kinds.empty())) continue;
        auto same = std::ranges::find(shortcuts, use.win_without, &Shortcut::moves);
        if (same == shortcuts.end()) same = shortcuts.insert(same, {.moves = use.win_without});
        same->mechanics.push_back(id);
        same->against_author = same->against_author || against_author;
    }
    return shortcuts;
}

LevelReview LevelReviewer::result() const {
    LevelReview review = review_;
    for (std::size_t i = 0; i < explored_.usable.size(); ++i)
        review.mechanics[i].usable = review.mechanics[i].usable || explored_.usable[i];
    review.shortcuts = mechanic_shortcuts();
    const Moves& best = review.solution.moves;
    if (review.authors.best && review.solution.status == Status::Solved &&
        4 * best.size() <= 3 * review.authors.best->size() &&
        best.size() < review.authors.best->size()) {
        review.shortcuts.push_back(
            {.kind = Shortcut::Kind::MuchShorter, .moves = best, .against_author = true});
    }
    for (const Shortcut& other : explored_.shortcuts) {
        const bool adds_nothing =
            other.kind == Shortcut::Kind::Different
                ? !review.shortcuts.empty()
                : std::ranges::count(review.shortcuts, other.moves, &Shortcut::moves) > 0;
        if (!adds_nothing) review.shortcuts.push_back(other);
    }
    if (idle_) review.idle = idle_->found();
    review.fully_explored = explored_.complete;
    review.key_moves = explored_.key_moves;
    review.dead_end = explored_.dead_end;
    review.finished = std::ranges::none_of(all_stages, [&](Stage stage) {
        return is_open(stage) && progress_[index(stage)] == Progress::NeedsTime;
    });
    return review;
}

}  // namespace rulewright

#include "api/review.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/reports.hpp"
#include "api/stored_solutions.hpp"
#include "review/review_json.hpp"
#include "review/review_report.hpp"

namespace rulewright::api {
namespace {

/// The review would notice a move that the game lacks too, but could not name its line.
void check_moves(const Source& source, const StoredSolution& solution, const Game& game,
                 const std::string& seed) {
    Budget budget({.time = Seconds(0.1)});
    try {
        play_moves(*game.play(solution.level, {.seed = seed}, budget), solution.moves, budget);
    } catch (const FaultyLevel&) {
        return;  // the review says so
    } catch (const InputError& error) {
        source.fail({solution.line, 1}, error.what());
    } catch (const LimitReached&) {
        return;
    }
}

std::map<LevelId, std::vector<Moves>> authors_solutions(const ReviewOptions& options,
                                                        const OpenedGame& opened) {
    const Game& game = *opened.game;
    std::map<LevelId, std::vector<Moves>> by_level;
    if (!options.solutions) return by_level;
    const Source& source = *options.solutions;
    for (const StoredSolution& solution :
         solutions_for(source, game, opened.name, options.levels.chosen(game))) {
        if (solution.seed && *solution.seed != options.seed) {
            source.fail(
                {solution.line, 1},
                fmt::format("this solution is for another seed; give --seed {}", *solution.seed));
        }
        check_moves(source, solution, game, options.seed);
        by_level[solution.level].push_back(solution.moves);
    }
    return by_level;
}

Verdict review_verdict(const GameReview& review) {
    Verdict verdict = review.faults.empty() ? Verdict::Done : Verdict::BadInput;
    for (const LevelReview& level : review.levels) {
        verdict = worse(verdict, verdict_of(level.solution.status));
        if (!level.authors.failing.empty()) verdict = worse(verdict, Verdict::ProvedNo);
        if (!level.mechanics_that_are(Need::Undecided).empty())
            verdict = worse(verdict, Verdict::Undecided);
    }
    return verdict;
}

}  // namespace

ReviewResult review(const OpenedGame& game, const ReviewOptions& options) {
    constexpr Seconds default_time{30};
    require_seed(options.seed);
    const Limits limits = checked_limits(options.limits, default_time);
    const rulewright::ReviewOptions reviewing{.levels = options.levels.chosen(game.usable()),
                                              .limits = before_report(limits, options.report),
                                              .threads = checked_threads(options.threads),
                                              .seed = options.seed,
                                              .solutions = authors_solutions(options, game),
                                              .on_progress = options.on_progress};
    const Budget clock(limits);
    ReviewResult result;
    result.review = review_game(game.game, reviewing);
    result.faults = result.review.faults;
    result.findings = findings_of(result.review);
    result.undecided = undecided_text(result.review);
    if (options.report) result.report = report_html(review_report(result.review), clock);
    result.verdict = is_interrupted(limits) ? Verdict::Interrupted : review_verdict(result.review);
    return result;
}

std::vector<Json> json_lines(const ReviewResult& result) {
    std::vector<Json> lines(1, review_json(result.review));
    for (const LevelReview& level : result.review.levels)
        lines.push_back(level_review_json(level, result.review.game->info()));
    return lines;
}

}  // namespace rulewright::api

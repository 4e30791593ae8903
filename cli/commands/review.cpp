#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/results.hpp"
#include "cli/review/words.hpp"
#include "cli/solutions_file.hpp"
#include "cli/values.hpp"
#include "review/review_json.hpp"
#include "review/review_report.hpp"

namespace rulewright::cli {
namespace {

struct ReviewRequest {
    GameFlags game;
    LevelFlag levels;
    LimitFlags limits;
    std::optional<std::string> solutions;
    ReportFlag report;
    std::string seed = "0";
    bool details = false;
    bool json = false;
};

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

std::map<LevelId, std::vector<Moves>> authors_solutions(const ReviewRequest& request,
                                                        const Game& game) {
    std::map<LevelId, std::vector<Moves>> by_level;
    if (!request.solutions) return by_level;
    const Source source = read_source(*request.solutions);
    for (const StoredSolution& solution :
         solutions_for(source, game, request.game.path(), request.levels.chosen(game))) {
        if (solution.seed && *solution.seed != request.seed) {
            source.fail(
                {solution.line, 1},
                fmt::format("this solution is for another seed; give --seed {}", *solution.seed));
        }
        check_moves(source, solution, game, request.seed);
        by_level[solution.level].push_back(solution.moves);
    }
    return by_level;
}

Exit review_exit(const GameReview& review) {
    Exit exit = review.faults.empty() ? Exit::Done : Exit::BadInput;
    for (const LevelReview& level : review.levels) {
        exit = worse(exit, exit_of(level.solution.status));
        if (!level.authors.failing.empty()) exit = worse(exit, Exit::ProvedNo);
        if (!level.mechanics_that_are(Need::Undecided).empty()) exit = worse(exit, Exit::Undecided);
    }
    return interrupt_flag() ? Exit::Interrupted : exit;
}

Exit run_review(const ReviewRequest& request) {
    constexpr Seconds default_time{30};
    const std::shared_ptr<const Game> game = request.game.load();
    ProgressLine progress;
    ReviewOptions options{.levels = request.levels.chosen(*game),
                          .limits = request.limits.limits(),
                          .threads = request.limits.threads(),
                          .seed = request.seed,
                          .solutions = authors_solutions(request, *game),
                          .on_progress = [&](LevelId level) {
                              if (progress.due())
                                  progress.show(fmt::format("level {}", level_number(level)));
                          }};
    options.limits.time = options.limits.time.value_or(default_time);
    const Budget run(options.limits);
    options.limits = request.report.before_report(options.limits);
    const GameReview review = review_game(game, options);
    progress.clear();
    report(review.faults);
    if (request.json) {
        print_json(review_json(review));
        for (const LevelReview& level : review.levels)
            print_json(level_review_json(level, game->info()));
    } else {
        print_review(review, request.details || review.levels.size() == 1);
    }
    if (request.report.given()) request.report.write(report_html(review_report(review), run));
    return review_exit(review);
}

}  // namespace

void add_review(const Command& parent) {
    const Command command = parent.subcommand(
        "review", "Find shortcuts, idle pieces and duplicates, and what each level teaches");
    const auto request = std::make_shared<ReviewRequest>();
    request->game.add_to(command);
    request->levels.add_to(command, "The levels: 3, 2-5 or 1,4 (default: all)");
    command.option("--solutions", "FILE", "Your own solutions, in the form of solve --json",
                   text_into(request->solutions));
    command.flag("--details", request->details, "Also print all that was found in each level");
    request->report.add_to(command, "Also write an HTML page with pictures of the findings");
    request->limits.add_to(command, "Time for the whole game: 10, 250ms or 5m (default: 30)");
    add_seed_flag(command, request->seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright review games/curling.txt",
                      "rulewright review games/magnet.txt --report review.html"});
    command.on_run([request] { return run_review(*request); });
}

}  // namespace rulewright::cli

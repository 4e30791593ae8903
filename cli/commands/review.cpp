#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/review/words.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct ReviewRequest {
    GameFlags game;
    api::ReviewOptions options;
    std::optional<std::string> solutions;
    ReportFlag report;
    bool details = false;
    bool json = false;
};

Exit run_review(const ReviewRequest& request) {
    const api::OpenedGame game = request.game.open();
    ProgressLine progress;
    api::ReviewOptions options = request.options;
    if (request.solutions) options.solutions = api::read_source(*request.solutions);
    stop_on_ctrl_c(options.limits);
    options.on_progress = [&](LevelId level) {
        if (progress.due()) progress.show(fmt::format("level {}", level_number(level)));
    };
    const api::ReviewResult result = api::review(game, options);
    progress.clear();
    report(result.faults);
    if (request.json) {
        print_json_lines(api::json_lines(result));
    } else {
        print_review(result, request.details || result.review.levels.size() == 1);
    }
    request.report.write(result);
    return result.verdict;
}

}  // namespace

void add_review(const Command& parent) {
    const Command command = parent.subcommand(
        "review", "Find shortcuts, idle pieces and duplicates, and what each level teaches");
    const auto request = std::make_shared<ReviewRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->options.levels, "The levels: 3, 2-5 or 1,4 (default: all)");
    command.option("--solutions", "FILE", "Your own solutions, in the form of solve --json",
                   text_into(request->solutions));
    command.flag("--details", request->details, "Also print all that was found in each level");
    request->report.add_to(command, request->options.report,
                           "Also write an HTML page with pictures of the findings");
    add_limit_flags(command, request->options.limits, request->options.threads,
                    "Time for the whole game: 10, 250ms or 5m (default: 30)");
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright review games/curling.txt",
                      "rulewright review games/magnet.txt --report review.html"});
    command.on_run([request] { return run_review(*request); });
}

}  // namespace rulewright::cli

#include "api/diff.hpp"

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct DiffRequest {
    std::string before;
    std::string after;
    GameFlags games;
    api::DiffOptions options;
    bool json = false;
};

Exit run_diff(const DiffRequest& request) {
    if (request.before == "-" && request.after == "-")
        throw InputError("only one of OLD and NEW can be standard input");
    const api::OpenedGame before = request.games.open(request.before);
    const api::OpenedGame after = request.games.open(request.after);
    ProgressLine progress;
    api::DiffOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_progress = progress.level_counter();
    options.on_fault = progress.fault_reporter();
    options.on_level = [&](const LevelDiff& level) {
        progress.clear();
        request.json ? print_json(api::json_of(level)) : print_line(api::diff_text(level));
    };
    const api::DiffResult result = api::diff(before, after, options);
    if (!request.json && result.matched > 1) print_line("\n" + api::summary_of(result));
    return result.verdict;
}

}  // namespace

void add_diff(const Command& parent) {
    const Command command =
        parent.subcommand("diff", "Tell which levels a new version of a game broke or changed");
    const auto request = std::make_shared<DiffRequest>();
    command.argument("OLD", "The earlier version's file, or - for standard input",
                     text_into(request->before));
    command.argument("NEW", "The later version's file", text_into(request->after));
    request->games.add_to(command, false);
    add_level_flag(command, request->options.levels,
                   "The new version's levels: 3, 2-5 or 1,4 (default: all)");
    add_limit_flags(command, request->options.limits, request->options.threads,
                    "Time for each level: 10, 250ms or 5m (default: 10)");
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright diff games/crates.txt games/evolved/snake.txt"});
    command.on_run([request] { return run_diff(*request); });
}

}  // namespace rulewright::cli

#include "api/replay.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct ReplayRequest {
    GameFlags game;
    std::string solutions;
    api::ReplayOptions options;
    /// The flag is taken, as by every command that has limits, but one thread does the work.
    unsigned threads = 0;
    bool json = false;
};

std::string replay_text(const api::ReplayedLevel& level) {
    return fmt::format("level {}: {} {}{}", level_number(level.level),
                       level.won ? "won in" : "NOT won by", counted(level.moves.size(), "move"),
                       level.refusal ? ": " + *level.refusal : "");
}

Exit run_replay(const ReplayRequest& request) {
    const api::OpenedGame game = request.game.open();
    const Source solutions = api::read_source(request.solutions);
    api::ReplayOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_fault = report;
    options.on_level = [&](const api::ReplayedLevel& level) {
        request.json ? print_json(api::json_of(level)) : print_line(replay_text(level));
    };
    return api::replay(game, solutions, options).verdict;
}

}  // namespace

void add_replay(const Command& parent) {
    const Command command = parent.subcommand("replay", "Check stored solutions without searching");
    const auto request = std::make_shared<ReplayRequest>();
    request->game.add_to(command);
    command.argument("SOLUTIONS", "The output of solve --json, or - for standard input",
                     text_into(request->solutions));
    add_level_flag(command, request->options.levels, "Only these levels: 3, 2-5 or 1,4");
    add_limit_flags(command, request->options.limits, request->threads,
                    "Give up after this long on a level");
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright solve games/crates.txt --json | rulewright replay games/crates.txt -"});
    command.on_run([request] { return run_replay(*request); });
}

}  // namespace rulewright::cli

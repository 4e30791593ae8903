#include "api/check.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"

namespace rulewright::cli {
namespace {

struct CheckRequest {
    GameFlags game;
    api::CheckOptions options;
    bool json = false;
};

Exit run_check(const CheckRequest& request) {
    const api::OpenedGame game = request.game.try_open(request.game.path());
    report(game.diagnostics);
    const api::CheckResult result = api::check(game, request.options);
    if (request.json) {
        print_json_lines(api::json_lines(result));
        return result.verdict;
    }
    print_line(fmt::format("{}: {}, {}, {}", printable(game.name),
                           game.game ? counted(result.levels, "level") : "refused",
                           counted(result.faults.size(), "error"),
                           counted(game.warning_count(), "warning")));
    for (const std::string& line : result.anatomy_lines) print_line(printable(line));
    return result.verdict;
}

}  // namespace

void add_check(const Command& parent) {
    const Command command = parent.subcommand("check", "Report a game's errors and warnings");
    const auto request = std::make_shared<CheckRequest>();
    request->game.add_to(command);
    command.flag("--anatomy", request->options.anatomy,
                 "Also show the game's mechanics, decoration, roles and habits");
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright check games/crates.txt", "rulewright check games/curling.txt --anatomy"});
    command.on_run([request] { return run_check(*request); });
}

}  // namespace rulewright::cli

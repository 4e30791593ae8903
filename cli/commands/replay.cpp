#include "search/replay.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/solutions_file.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct ReplayRequest {
    GameFlags game;
    LevelFlag levels;
    LimitFlags limits;
    std::string solutions;
    std::string seed = "0";
    bool json = false;
};

void print_replay(const StoredSolution& solution, const Replay& result, bool json) {
    if (json) {
        nlohmann::ordered_json line{{"level", level_number(solution.level)}, {"won", result.won}};
        if (result.refusal) line["refusal"] = *result.refusal;
        print_json(line);
    } else {
        print_line(fmt::format(
            "level {}: {} {}{}", level_number(solution.level), result.won ? "won in" : "NOT won by",
            counted(solution.moves.size(), "move"), result.refusal ? ": " + *result.refusal : ""));
    }
}

Exit run_replay(const ReplayRequest& request) {
    const auto game = request.game.load();
    const Source source = read_source(request.solutions);

    Exit exit = Exit::Done;
    for (const StoredSolution& solution :
         solutions_for(source, *game, request.game.path(), request.levels.chosen(*game))) {
        Budget budget(request.limits.limits());
        Replay result;
        try {
            result = replay(*game, solution.level, solution.moves,
                            solution.seed.value_or(request.seed), budget);
        } catch (const FaultyLevel& fault) {
            report(fault.diagnostics());
            exit = Exit::BadInput;
            continue;
        } catch (const InputError& error) {
            source.fail({solution.line, 1}, error.what());
        }
        if (!result.won) exit = worse(exit, Exit::ProvedNo);
        print_replay(solution, result, request.json);
    }
    return exit;
}

}  // namespace

void add_replay(const Command& parent) {
    const Command command = parent.subcommand("replay", "Check stored solutions without searching");
    const auto request = std::make_shared<ReplayRequest>();
    request->game.add_to(command);
    command.argument("SOLUTIONS", "The output of solve --json, or - for standard input",
                     text_into(request->solutions));
    request->levels.add_to(command, "Only these levels: 3, 2-5 or 1,4");
    request->limits.add_to(command, "Give up after this long on a level");
    add_seed_flag(command, request->seed);
    add_json_flag(command, request->json);
    command.examples(
        {"rulewright solve games/crates.txt --json | rulewright replay games/crates.txt -"});
    command.on_run([request] { return run_replay(*request); });
}

}  // namespace rulewright::cli

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"
#include "grammar/text.hpp"
#include "verify/promela/model.hpp"

namespace rulewright::cli {
namespace {

struct PromelaRequest {
    GameFlags game;
    LevelFlag level;
    std::optional<std::string> out;
};

Exit run_export_promela(const PromelaRequest& request) {
    const auto game = request.game.load();
    Budget budget;
    const std::string model = promela_model(game, request.level.one(*game), budget);
    request.out ? write_file(*request.out, model) : print_line(trim(model));
    return Exit::Done;
}

}  // namespace

void add_export_promela(const Command& export_command) {
    const Command command =
        export_command.subcommand("promela", "Write a level's rules as a model for Spin");
    const auto request = std::make_shared<PromelaRequest>();
    request->game.add_to(command);
    request->level.add_to(command, "The level (default: 1)");
    command.option("--out", "FILE", "Where to write it (default: standard output)",
                   text_into(request->out));
    command.examples({"rulewright export promela games/crates.txt --level 2 --out model.pml"});
    command.on_run([request] { return run_export_promela(*request); });
}

}  // namespace rulewright::cli

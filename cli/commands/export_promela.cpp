#include "cli/commands.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "verify/promela/model.hpp"

namespace rulewright::cli {
namespace {

struct PromelaRequest {
    GameFlags game;
    LevelFlag level;
    OutFlag out;
};

Exit run_export_promela(const PromelaRequest& request) {
    const auto game = request.game.load();
    Budget budget;
    request.out.write(promela_model(game, request.level.one(*game), budget));
    return Exit::Done;
}

}  // namespace

void add_export_promela(const Command& export_command) {
    const Command command =
        export_command.subcommand("promela", "Write a level's rules as a model for Spin");
    const auto request = std::make_shared<PromelaRequest>();
    request->game.add_to(command);
    request->level.add_to(command, "The level (default: 1)");
    request->out.add_to(command, OutputKind::Promela);
    command.examples({"rulewright export promela games/crates.txt --level 2 --out model.pml"});
    command.on_run([request] { return run_export_promela(*request); });
}

}  // namespace rulewright::cli

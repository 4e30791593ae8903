#include "cli/commands.hpp"

namespace rulewright::cli {
namespace {

void add_commands(const Command& root) {
    add_check(root);
    add_run(root);
    add_play(root);
    add_solve(root);
    add_replay(root);
    add_verify(root);
    add_measure(root);
    add_review(root);
    add_diff(root);
    add_evolve(root);

    const Command generate = root.subcommand("generate", "Make new levels of a known kind");
    add_generate_sokoban(generate);
    add_generate_mazes(generate);
    add_generate_dungeon(generate);

    add_render(root);

    const Command export_command = root.subcommand("export", "Write a level for another tool");
    add_export_promela(export_command);
    add_export_net(export_command);

    add_bench(root);
    add_manual(root);
}

}  // namespace
}  // namespace rulewright::cli

int main(int argc, char** argv) {
    using namespace rulewright::cli;
    return static_cast<int>(run_program(argc, argv, RULEWRIGHT_VERSION, add_commands));
}

#include "cli/commands.hpp"

namespace rulewright::cli {
namespace {

void add_commands(const Command& root) {
    add_studio(root);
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
    add_generate(root);
    add_render(root);
    add_export(root);
    add_bench(root);
    add_manual(root);
}

}  // namespace
}  // namespace rulewright::cli

int main(int argc, char** argv) {
    using namespace rulewright::cli;
    return static_cast<int>(run_program(argc, argv, RULEWRIGHT_VERSION, add_commands));
}

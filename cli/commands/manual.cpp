#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/manual/pages.hpp"

namespace rulewright::cli {
namespace {

void add_manual_writer(const Command& root, const Command& command, const std::string& example,
                       std::string (*write)(const Outline&)) {
    command.examples({example});
    command.on_run([root, write] {
        print_line(write(outline_of(root)));
        return Exit::Done;
    });
}

}  // namespace

void add_manual(const Command& root) {
    add_manual_writer(root, root.subcommand("manual", "Print the manual page"),
                      "rulewright manual | man -l -", manual_page);
    const Command completion = root.subcommand("completion", "Print a shell's completion script");
    add_manual_writer(root, completion.subcommand("bash", "Print the completion script for bash"),
                      "source <(rulewright completion bash)", bash_completion);
    add_manual_writer(root, completion.subcommand("zsh", "Print the completion script for zsh"),
                      "rulewright completion zsh > ~/.zfunc/_rulewright", zsh_completion);
}

}  // namespace rulewright::cli

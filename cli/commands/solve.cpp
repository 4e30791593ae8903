#include "cli/commands.hpp"

namespace rulewright::cli {

void add_solve(const Command& parent) {
    (void)parent.subcommand("solve", "");
}

}  // namespace rulewright::cli

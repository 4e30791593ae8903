#include "cli/commands.hpp"

namespace rulewright::cli {

void add_run(const Command& /*parent*/) {}

}  // namespace rulewright::cli

#include "cli/commands.hpp"

namespace rulewright::cli {

void add_generate_mazes(const Command& /*parent*/) {}

}  // namespace rulewright::cli

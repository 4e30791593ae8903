#include "cli/commands.hpp"

namespace rulewright::cli {

void add_generate_sokoban(const Command& /*parent*/) {}

}  // namespace rulewright::cli

#include "cli/commands.hpp"

namespace rulewright::cli {

void add_generate_dungeon(const Command& /*parent*/) {}

}  // namespace rulewright::cli

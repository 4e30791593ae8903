#include "cli/commands.hpp"

namespace rulewright::cli {

void add_play(const Command& /*parent*/) {}

}  // namespace rulewright::cli

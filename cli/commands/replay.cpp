#include "cli/commands.hpp"

namespace rulewright::cli {

void add_replay(const Command& /*parent*/) {}

}  // namespace rulewright::cli

#include "cli/commands.hpp"

namespace rulewright::cli {

void add_evolve(const Command& /*parent*/) {}

}  // namespace rulewright::cli

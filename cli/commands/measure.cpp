#include "cli/commands.hpp"

namespace rulewright::cli {

void add_measure(const Command& /*parent*/) {}

}  // namespace rulewright::cli

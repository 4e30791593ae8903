#include "cli/commands.hpp"

namespace rulewright::cli {

void add_verify(const Command& /*parent*/) {}

}  // namespace rulewright::cli

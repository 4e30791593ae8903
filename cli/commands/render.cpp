#include "cli/commands.hpp"

namespace rulewright::cli {

void add_render(const Command& /*parent*/) {}

}  // namespace rulewright::cli

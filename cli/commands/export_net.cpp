#include "cli/commands.hpp"

namespace rulewright::cli {

void add_export_net(const Command& /*parent*/) {}

}  // namespace rulewright::cli

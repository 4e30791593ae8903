#include "cli/commands.hpp"

namespace rulewright::cli {

void add_export_promela(const Command& /*parent*/) {}

}  // namespace rulewright::cli

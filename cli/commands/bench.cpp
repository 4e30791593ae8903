#include "cli/commands.hpp"

namespace rulewright::cli {

void add_bench(const Command& /*parent*/) {}

}  // namespace rulewright::cli

#pragma once

#include "cli/command.hpp"

/// Each of these adds commands to its parent, and has a file in `commands/`.
namespace rulewright::cli {

void add_check(const Command& parent);
void add_run(const Command& parent);
void add_solve(const Command& parent);
void add_replay(const Command& parent);
void add_verify(const Command& parent);
void add_evolve(const Command& parent);
void add_generate(const Command& parent);
void add_measure(const Command& parent);
void add_review(const Command& parent);
void add_diff(const Command& parent);
void add_play(const Command& parent);
void add_studio(const Command& parent);
void add_render(const Command& parent);
void add_export(const Command& parent);
void add_bench(const Command& parent);
/// Describes the other commands, so it goes last.
void add_manual(const Command& root);

}  // namespace rulewright::cli

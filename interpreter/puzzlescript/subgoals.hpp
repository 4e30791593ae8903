#pragma once

#include "interpreter/puzzlescript/program.hpp"

namespace rulewright::puzzlescript {

/// Reads subgoals off the rules that remove the subject of a "no X" goal, make the subject of a
/// "some X" goal, or give the `win` command. Only things that the level starts with count.
[[nodiscard]] std::vector<Subgoal> find_subgoals(const Program& program, const Snapshot& start);

}  // namespace rulewright::puzzlescript

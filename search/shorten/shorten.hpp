#pragma once

#include "interpreter/world.hpp"

/// Making a solution shorter, by two searches that keep close to it.
///
/// - `vicinity` finds the shortest way through the states around the solution. It removes any small
///   detour that comes back to one of the solution's states.
/// - `tracking` follows the solution loosely while leaving moves out. It removes detours that never
///   come back, because they moved a piece that does not matter or let a clock run on.
///
/// They are after the plan neighbourhood graph search and the action elimination of Nakhost and
/// Müller, "Action elimination and plan neighborhood graph search: Two algorithms for plan
/// improvement" (ICAPS 2010).
namespace rulewright {

enum class Shortcuts { Rejoining, All };

/// A solution no longer than the given one. Each round looks at about `states` states, and there
/// are more rounds while they help. At a limit, it returns the best so far.
[[nodiscard]] Moves shorten(World& world, Moves solution, std::size_t states, Budget& budget,
                            Shortcuts shortcuts = Shortcuts::All);

}  // namespace rulewright

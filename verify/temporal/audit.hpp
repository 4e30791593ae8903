#pragma once

#include "verify/subject.hpp"
#include "verify/temporal/witness.hpp"

namespace rulewright::temporal {

/// Checks a witness independently of the automaton. It replays the moves, also on the plain engine,
/// and evaluates the formula directly from the meaning of its operators, with exact counters.
[[nodiscard]] bool satisfies(const Witness& witness, const Query& query, const Subject& subject);

}  // namespace rulewright::temporal

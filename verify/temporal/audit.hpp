#pragma once

#include "verify/subject.hpp"
#include "verify/temporal/witness.hpp"

namespace rulewright::temporal {

/// Replays the play, on the plain engine too, and works out from the meaning of the operators and
/// with exact counters whether it bears the claim out. No automaton takes part.
[[nodiscard]] bool bears_out(const Witness& witness, const Inquiry& inquiry,
                             const Subject& subject);

}  // namespace rulewright::temporal

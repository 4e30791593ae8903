#pragma once

#include <optional>

#include "evolve/rules/studio.hpp"

/// Each of these gives nothing if what it made is senseless, has no new rule, or goes too far.
namespace rulewright::evolve {

/// The origin with a new rule or two, added or in place of its own. A variation gets one.
[[nodiscard]] std::optional<Mechanic> invent_mechanic(const Studio& studio, Random& random);

/// One rule changed, added, dropped or moved, or the win conditions changed.
[[nodiscard]] std::optional<Mechanic> mutate_mechanic(Mechanic mechanic, const Studio& studio,
                                                      Random& random);

/// With one of the donor's new rules.
[[nodiscard]] std::optional<Mechanic> cross_mechanics(Mechanic mechanic, const Mechanic& donor,
                                                      const Studio& studio, Random& random);

}  // namespace rulewright::evolve

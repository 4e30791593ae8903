#pragma once

#include <span>

#include "evolve/script/context.hpp"
#include "evolve/script/lenders.hpp"

namespace rulewright::evolve {

/// Applies one random edit of `evolve/mutations.hpp` to the parent or, without one, to the author's
/// game.
[[nodiscard]] Judged<Mechanic> twist(const Mechanic* parent, const DesignContext& context,
                                     std::span<const Lender> lenders, Random& random);

/// The gate that a mechanic fails without any search, if there is one: it does nothing new, changes
/// too much, or cheats.
[[nodiscard]] std::optional<Gate> failed_gate_of(const Mechanic& mechanic,
                                                 const DesignContext& context);

}  // namespace rulewright::evolve

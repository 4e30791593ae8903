#pragma once

#include <span>

#include "evolve/script/context.hpp"
#include "evolve/script/lenders.hpp"

namespace rulewright::evolve {

/// The parent, or without one the author's game, with one of the edits of `evolve/mutations.hpp`.
[[nodiscard]] Judged<Mechanic> twist(const Mechanic* parent, const DesignContext& context,
                                     std::span<const Lender> lenders, Random& random);

/// The gate that a mechanic fails on sight, if any: it does nothing new, goes too far, or cheats.
[[nodiscard]] std::optional<Gate> fault_of(const Mechanic& mechanic, const DesignContext& context);

}  // namespace rulewright::evolve

#pragma once

#include "evolve/script/context.hpp"
#include "evolve/script/lenders.hpp"

namespace rulewright::evolve {

/// Lifts one of the lender's mechanics, with any other that it cannot work without. Its player and
/// wall become the game's own, and so mostly does the piece that it pushes. Its other objects are
/// added to `mechanic`, with their layers, glyphs and sprites. Returns the rules for the caller to
/// put in; none if the lender has nothing that fits.
[[nodiscard]] std::vector<syntax::Statement> graft(const Lender& lender, Mechanic& mechanic,
                                                   const DesignContext& context, Random& random);

}  // namespace rulewright::evolve

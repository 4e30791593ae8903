#pragma once

// Grafting: copying a mechanic from one PuzzleScript game, the lender, into another, the host.
//
// The two games have different names, layers and glyphs, so the rules cannot simply be pasted.
// Their anatomies say which objects have the same role. For example, games/mechanics/ice.txt has
//
//     [ > Mover | Ice no Solid ] -> [ | Ice > Mover ]
//
// In the host, `Mover` becomes a name for its player and its pushed piece, and `Solid` a name for
// everything that is in the way. `Ice` has no counterpart, so it is imported as a new object.
//
// 1. The lender's anatomy gives its mechanics, its player and the piece that it pushes
//    (lenders.hpp).
// 2. One mechanic is picked at random, with any others that its objects need (`Grafter::gather`).
// 3. Objects without a counterpart are added to the host, with sprites and layers (additions.hpp).
// 4. The rules are rewritten in the host's names (vocabulary.hpp). A rule that looks for something
//    that the host lacks is dropped.
// 5. The lender's levels are kept as examples, from which level evolution learns how to place the
//    new objects.

#include "evolve/script/context.hpp"
#include "evolve/script/lenders.hpp"

namespace rulewright::evolve {

/// Grafts one of the lender's mechanics. The objects that it needs are added to `mechanic`. Returns
/// the rules for the caller to insert, or none if the lender has nothing that fits.
[[nodiscard]] std::vector<syntax::Statement> graft(const Lender& lender, Mechanic& mechanic,
                                                   const DesignContext& context, Random& random);

}  // namespace rulewright::evolve

#pragma once

#include "verify/temporal/automaton.hpp"
#include "verify/temporal/observer.hpp"

namespace rulewright::temporal {

/// A level, and a formula for which to find a play that satisfies it.
struct Query {
    World& world;
    const Property& property;
    SubformulaId subformula{};
    /// As a row of `Successors::fired`.
    OwnedState fired_at_start;
};

/// Two moves of a product that are not the game's. One leads from its start to the level's start,
/// and the other from a state without moves to a win.
inline constexpr Move begin_play{0};
inline constexpr Move end_play{1};

/// The product of the level and the formula's automaton, as a World. It is won once the moves so
/// far satisfy the formula whatever follows, and `Successors::fired` holds `Transition::postponed`.
/// Unlike a game, it may have several successors for one move.
///
/// Counter sums are exact only within `precision` of zero, which keeps the product finite. Beyond
/// that it allows every value that they might have. So if the product has no satisfying play, the
/// level has none, but a play that it does have must still be checked.
[[nodiscard]] std::unique_ptr<World> product_of(const Query& query, std::int64_t precision,
                                                bool tight);

}  // namespace rulewright::temporal

#pragma once

#include "verify/temporal/automaton.hpp"
#include "verify/temporal/meter.hpp"

namespace rulewright::temporal {

/// A level and a claim about its plays.
struct Inquiry {
    World& world;
    const Property& property;
    ClaimId claim{};
    /// As a row of `Successors::fired`.
    OwnedState fired_at_start;
};

/// The moves of a product that are not the game's: from its start to the level's, and from a state
/// without moves to a win.
inline constexpr Move begin_play{0};
inline constexpr Move end_play{1};

/// The level and the claim's automaton run side by side. It is won once the claim is borne out,
/// and `Successors::fired` holds `Transition::put_off`. Unlike a game it may have several
/// successors for one move.
///
/// Gauges are exact only within `precision` of zero, which keeps the product finite. Beyond that
/// it gives the claim the benefit of the doubt: if it has no play, nor has the level, but a play
/// that it has must be checked.
[[nodiscard]] std::unique_ptr<World> product_of(const Inquiry& inquiry, std::int64_t precision,
                                                bool tight);

}  // namespace rulewright::temporal

#pragma once

#include <span>
#include <vector>

#include "interpreter/state_bits.hpp"
#include "interpreter/world.hpp"

namespace rulewright {

/// Moves played on a World.
struct Trace {
    Moves moves;
    /// One more than the moves: the start comes first.
    std::vector<OwnedState> states;
    /// By move: its row of `Successors::fired`.
    std::vector<OwnedState> fired;
    Outcome outcome = Outcome::Running;
};

/// Plays until the level ends or the moves do. A move that the World leaves out, as it may one that
/// changes nothing, is left out of the trace too.
[[nodiscard]] Trace trace_of(World& world, std::span<const Move> moves, Budget& budget);

/// Replaces `change` with the bits in which two states differ, but for those of `ignored`.
void find_change(State before, State after, State ignored, OwnedState& change);
void add_bits(OwnedState& bits, State more);

}  // namespace rulewright

#pragma once

#include <span>
#include <vector>

#include "interpreter/world.hpp"

/// Following a World a move at a time.
namespace rulewright {

/// The state, outcome and score after a move.
struct PlayPosition : Start {
    int score = 0;
};

/// Empty if the World leaves the move out.
[[nodiscard]] std::optional<PlayPosition> follow(World& world, const PlayPosition& from, Move move,
                                                 Budget& budget);

/// Gives any World undo and restart.
class History {
public:
    explicit History(World& world) : world_(world), positions_{{world.start()}} {}

    /// As `Play::step`.
    bool step(Move move, Budget& budget);

    [[nodiscard]] const PlayPosition& now() const { return positions_.back(); }

private:
    World& world_;
    std::vector<PlayPosition> positions_;
};

/// Where `WorldOptions::opening` leads, for Worlds with no undo of their own. A move that cannot
/// be made is skipped. Throws `InputError` for a move that the World does not have.
[[nodiscard]] Start after_opening(World& world, std::span<const Move> opening, Budget& budget);

}  // namespace rulewright

#pragma once

#include <span>
#include <vector>

#include "interpreter/world.hpp"

/// Following a World a move at a time.
namespace rulewright {

/// The state, outcome and score after a move.
struct Moment : Start {
    int score = 0;
};

/// Empty if the World leaves the move out.
[[nodiscard]] std::optional<Moment> follow(World& world, const Moment& from, Move move,
                                           Budget& budget);

/// Gives any World undo and restart.
class History {
public:
    explicit History(World& world) : world_(world), moments_{{world.start()}} {}

    /// As `Play::step`.
    bool step(Move move, Budget& budget);

    [[nodiscard]] const Moment& now() const { return moments_.back(); }

private:
    World& world_;
    std::vector<Moment> moments_;
};

/// Where `WorldOptions::opening` leads, for Worlds with no undo of their own. A move that cannot
/// be made is skipped. Throws `InputError` for a move that the World does not have.
[[nodiscard]] Start after_opening(World& world, std::span<const Move> opening, Budget& budget);

}  // namespace rulewright

#pragma once

#include "review/level_review.hpp"

namespace rulewright {

[[nodiscard]] inline bool is_piece_or_goal(const ObjectPart& part) {
    return part.role == Role::Piece || part.role == Role::Goal;
}

/// Finds pieces by kind, so that a piece which only turns to face another way counts as unchanged.
class PieceFinder {
public:
    PieceFinder(World& world, const Anatomy& anatomy);

    /// Ascending. Valid until the next call.
    [[nodiscard]] const std::vector<Cell>& cells_of(ObjectId kind, State state);
    /// All pieces and goals, ascending.
    [[nodiscard]] std::vector<Piece> pieces(State state);

private:
    World& world_;
    const Anatomy& anatomy_;
    /// By kind.
    std::vector<Thing> things_;
    std::vector<Cell> cells_;
};

/// What a win makes use of.
struct WinFacts {
    /// By `MechanicId`.
    std::vector<bool> uses;
    /// The pieces on the board at the start, and those of them that leave their cell at some point.
    /// Ascending.
    std::vector<Piece> held;
    std::vector<Piece> moved;
};

/// The World must track rules.
[[nodiscard]] WinFacts facts_of(World& world, const Anatomy& anatomy, std::span<const Move> win,
                                Budget& budget);

/// Whether one of the mechanic's acting rules is among those that fired.
[[nodiscard]] bool is_used(const MechanicInfo& mechanic, State fired);

}  // namespace rulewright

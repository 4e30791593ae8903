#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "interpreter/sokoban/puzzle.hpp"

namespace rulewright::push {

/// A cell of floor, numbered from 1. Every wall is spot 0, and so are its neighbours, which
/// spares inner loops all tests of bounds. It indexes arrays far too often to be an enum.
using Spot = std::uint16_t;

inline constexpr Spot wall = 0;
inline constexpr std::size_t max_spots = 10'000;

/// A flag for each spot.
using Marks = std::vector<std::uint8_t>;

/// A state of the push search.
struct Arrangement {
    std::vector<Spot> boxes;
    Spot player = wall;

    bool operator==(const Arrangement&) const = default;
};

/// Searches run forwards from the start, or backwards from the goals.
enum class Way : std::uint8_t { Push, Pull };

[[nodiscard]] constexpr Way reverse_of(Way way) {
    return way == Way::Push ? Way::Pull : Way::Push;
}

/// A push or a pull: a box's move by one cell.
struct Shift {
    Spot stand;  ///< the player before
    Spot to;     ///< the box after
    Spot end;    ///< the player after
};

/// The cells that the player could walk on if there were no boxes, and what stands on them.
struct Floor {
    std::vector<std::array<Spot, 4>> neighbours;
    /// Its boxes are in ascending order.
    Arrangement start;
    std::vector<Spot> goals;
    Marks is_goal;

    /// Spots, counting the wall.
    [[nodiscard]] std::size_t size() const { return neighbours.size(); }

    [[nodiscard]] Spot next(Spot spot, Direction direction) const {
        return neighbours[spot][index(direction)];
    }

    [[nodiscard]] Shift shift(Way way, Spot box, Direction direction) const {
        const Spot to = next(box, direction);
        return way == Way::Push ? Shift{next(box, opposite(direction)), to, box}
                                : Shift{to, to, next(to, direction)};
    }

    [[nodiscard]] std::size_t count_on_goals(const std::vector<Spot>& boxes) const;
    [[nodiscard]] bool is_won(const std::vector<Spot>& boxes) const;

    /// The wall and these spots.
    [[nodiscard]] Marks blocked_by(const std::vector<Spot>& boxes) const;
    void block(const std::vector<Spot>& boxes, Marks& blocked) const;
};

/// Empty if there would be more than `max_spots`.
[[nodiscard]] std::optional<Floor> floor_of(const sokoban::Puzzle& puzzle);

}  // namespace rulewright::push

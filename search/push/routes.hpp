#pragma once

#include <span>

#include "search/push/cuts.hpp"

namespace rulewright::push {

/// A place that a box can be brought to, with the player on certain sides of it.
struct Stop {
    Spot box;
    Spot player;
    Sides sides;
    /// The box's last move, and the stop that it came from.
    Direction direction;
    std::uint16_t before;
    std::uint16_t shifts;
};

/// Everywhere that one box can go while all else stays put, nearest first.
class Routes {
public:
    explicit Routes(const Floor& floor) : floor_(floor), cuts_(floor), seen_(floor.size()) {}

    /// The first stop is where the box is. `blocked` leaves the box itself out, and the box keeps
    /// to the spots in `allowed`.
    std::span<const Stop> from(Way way, const Marks& blocked, const Marks& allowed, Spot box,
                               Spot player);

    /// Fixes the obstacles for `from_any`.
    void survey(const Marks& blocked) { cuts_.survey_all(blocked); }
    /// The same from any of these spots, with the player on any side.
    std::span<const Stop> from_any(Way way, const Marks& blocked, std::span<const Spot> spots);

    [[nodiscard]] const Cuts& cuts() const { return cuts_; }

private:
    void forget();
    void arrive(Stop stop);
    void spread(Way way, const Marks& blocked, const Marks* allowed);

    const Floor& floor_;
    Cuts cuts_;
    std::vector<Sides> seen_;
    std::vector<Stop> stops_;
};

}  // namespace rulewright::push

#pragma once

#include <optional>
#include <span>
#include <string>

#include "interpreter/platformer/level.hpp"
#include "interpreter/platformer/rules.hpp"

/// How far a player gets in a level, and which settings would get them further.
namespace rulewright::platformer {

/// A level under some settings, for a player who never makes the moves `without`.
struct Scenario {
    Level level;
    Rules rules;
    std::span<const Move> without;
};

/// How far any play can get. Like `Reach`, it is an upper bound.
struct Progress {
    /// Of the cells stood on, the highest of those nearest to the exit. Empty if there are none.
    std::optional<Point> furthest;
    /// From there to the exit's column, or -1 if the exit is reached.
    int columns_left = 0;

    [[nodiscard]] bool wins() const { return columns_left < 0; }
};

[[nodiscard]] int columns_to_go(const Level& level, Point point);

/// Throws `LimitReached`.
[[nodiscard]] Progress progress_of(const Scenario& scenario, Budget& budget);

/// "try --set high-jump-length=5": small changes that together open the way to the exit, or else
/// the first that gets further. Empty if none is found in a bounded amount of work.
[[nodiscard]] std::string advice_for(const Scenario& scenario, const Progress& progress,
                                     const Budget& budget);

}  // namespace rulewright::platformer

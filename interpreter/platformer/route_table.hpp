#pragma once

#include <span>
#include <vector>

#include "interpreter/platformer/route.hpp"

namespace rulewright::platformer {

/// Every action's route from every cell that the player could come to stand on.
struct RouteTable {
    std::vector<Action> actions;
    Route entry;
    /// By `Cell`, then as `actions`. Empty for the other cells.
    std::vector<std::vector<Route>> routes;
};

[[nodiscard]] RouteTable plan_routes(const Level& level, const Rules& rules, Budget& budget);

/// An upper bound on what any play can do. It assumes that an enemy which some play can kill is
/// dead in every play, so whatever is false here is proved impossible. The vectors are by `Cell`.
struct Reach {
    std::vector<bool> stood_on;
    std::vector<bool> killed;
    std::vector<bool> leads_to_exit;
    bool wins = false;
};

/// For a player who never makes the moves `without`.
[[nodiscard]] Reach find_reach(const RouteTable& route_table, std::span<const Move> without = {});

}  // namespace rulewright::platformer

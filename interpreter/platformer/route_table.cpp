#include "interpreter/platformer/route_table.hpp"

#include <algorithm>
#include <unordered_map>

namespace rulewright::platformer {
namespace {

class ReachFinder {
public:
    ReachFinder(const RouteTable& route_table, std::span<const Move> without)
        : route_table_(route_table), without_(without) {
        const std::vector<bool> nowhere(route_table.routes.size());
        reach_ = {nowhere, nowhere, nowhere};
    }

    Reach find() {
        waiting_.push_back({&route_table_.entry, route_table_.entry.end});
        while (!waiting_.empty()) {
            const Attempt attempt = waiting_.back();
            waiting_.pop_back();
            if (gets_past_enemies(attempt)) arrive(attempt);
        }
        reach_.wins = !before_exit_.empty();
        while (!before_exit_.empty()) {
            const Cell cell = before_exit_.back();
            before_exit_.pop_back();
            if (reach_.leads_to_exit[index(cell)]) continue;
            reach_.leads_to_exit[index(cell)] = true;
            std::ranges::copy(comes_from_[cell], std::back_inserter(before_exit_));
        }
        return std::move(reach_);
    }

private:
    struct Attempt {
        const Route* route;
        Cell from;
    };

    /// An attempt that an enemy stops is made again once that enemy has been killed.
    bool gets_past_enemies(const Attempt& attempt) {
        for (const Touch& touch : attempt.route->touches) {
            if (touch.effect == Effect::Collect || reach_.killed[index(touch.cell)]) continue;
            if (touch.effect == Effect::Die) {
                stopped_by_[touch.cell].push_back(attempt);
                return false;
            }
            reach_.killed[index(touch.cell)] = true;
            std::ranges::copy(stopped_by_[touch.cell], std::back_inserter(waiting_));
        }
        return true;
    }

    void arrive(const Attempt& attempt) {
        const Cell cell = attempt.route->end;
        if (attempt.route->outcome == Outcome::Won) before_exit_.push_back(attempt.from);
        if (attempt.route->outcome != Outcome::Running) return;
        comes_from_[cell].push_back(attempt.from);
        if (reach_.stood_on[index(cell)]) return;
        reach_.stood_on[index(cell)] = true;
        for (std::size_t action = 0; action < route_table_.actions.size(); ++action) {
            if (std::ranges::count(without_, route_table_.actions[action].info.move) > 0) continue;
            waiting_.push_back({&route_table_.routes[index(cell)][action], cell});
        }
    }

    const RouteTable& route_table_;
    std::span<const Move> without_;
    Reach reach_;
    std::vector<Attempt> waiting_;
    std::vector<Cell> before_exit_;
    std::unordered_map<Cell, std::vector<Attempt>> stopped_by_;
    std::unordered_map<Cell, std::vector<Cell>> comes_from_;
};

}  // namespace

RouteTable plan_routes(const Level& level, const Rules& rules, Budget& budget) {
    RouteTable route_table{actions_of(rules), entry_route(level, rules)};
    route_table.routes.resize(level.size().area());
    std::vector<Cell> waiting;
    std::size_t bytes = 0;
    if (route_table.entry.outcome == Outcome::Running) waiting.push_back(route_table.entry.end);
    while (!waiting.empty()) {
        const Cell cell = waiting.back();
        waiting.pop_back();
        std::vector<Route>& routes = route_table.routes[index(cell)];
        if (!routes.empty()) continue;
        for (const Action& action : route_table.actions) {
            routes.push_back(plan_route(level, rules, level.size().point(cell), action, budget));
            if (routes.back().outcome == Outcome::Running) waiting.push_back(routes.back().end);
            bytes += sizeof(Route) + routes.back().touches.size() * sizeof(Touch);
        }
        budget.check_memory(bytes);
    }
    return route_table;
}

Reach find_reach(const RouteTable& route_table, std::span<const Move> without) {
    return ReachFinder(route_table, without).find();
}

}  // namespace rulewright::platformer

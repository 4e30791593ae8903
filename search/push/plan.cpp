#include "search/push/plan.hpp"

#include <algorithm>

#include "search/push/routes.hpp"

namespace rulewright::push {

Plan::Plan(const Problem& problem, Budget& budget) : problem_(problem) {
    Routes routes(problem.floor());
    find_stages(routes, budget);
    find_hindrances(routes, budget);
}

/// Starts with every target full, and peels off those whose box can be taken back to an origin.
void Plan::find_stages(Routes& routes, Budget& budget) {
    const Floor& floor = problem_.floor();
    const Way back = reverse_of(problem_.way());
    Marks is_origin = floor.blocked_by(problem_.origins());
    for (const Spot target : problem_.targets()) is_origin[target] = 0;
    std::vector<Spot> full = problem_.targets();
    std::vector<Spot> later;
    while (!full.empty()) {
        Marks blocked = floor.blocked_by(full);
        Stage stage{{}, Marks(floor.size(), later.empty() ? 0 : 1)};
        routes.survey(blocked);
        for (const Stop& stop : routes.from_any(back, blocked, later)) stage.strands[stop.box] = 0;
        for (const Spot target : full) stage.strands[target] = 0;

        const auto can_leave = [&](Spot target) {
            budget.spend(8 * floor.size());
            blocked[target] = 0;
            routes.survey(blocked);
            const std::span<const Stop> stops = routes.from_any(back, blocked, {&target, 1});
            blocked[target] = 1;
            return std::ranges::any_of(stops,
                                       [&](const Stop& stop) { return is_origin[stop.box] != 0; });
        };
        std::ranges::copy_if(full, std::back_inserter(stage.targets), can_leave);
        if (stage.targets.empty()) stage.targets = full;
        std::erase_if(full,
                      [&](Spot target) { return std::ranges::count(stage.targets, target) > 0; });
        later.insert(later.end(), stage.targets.begin(), stage.targets.end());
        stages_.push_back(std::move(stage));
    }
    std::ranges::reverse(stages_);
}

void Plan::find_hindrances(Routes& routes, Budget& budget) {
    constexpr std::size_t most_spots = 1000;
    const Floor& floor = problem_.floor();
    if (floor.size() > most_spots) return;
    hinders_.assign(floor.size(), Marks(floor.size()));
    for (Spot spot = 1; spot < static_cast<Spot>(floor.size()); ++spot) {
        if (problem_.live()[spot] == 0 || problem_.is_target(spot)) continue;
        budget.spend(8 * floor.size());
        const Marks blocked = floor.blocked_by({spot});
        routes.survey(blocked);
        Marks& hindered = hinders_[spot] = problem_.live();
        hindered[spot] = 0;
        for (const Stop& stop :
             routes.from_any(reverse_of(problem_.way()), blocked, problem_.targets())) {
            hindered[stop.box] = 0;
        }
    }
}

Plan::Packing Plan::packing(const Marks& blocked, const std::vector<Spot>& boxes) const {
    Packing packing;
    for (const Stage& stage : stages_) {
        int empty = 0;
        for (const Spot target : stage.targets) ++(blocked[target] != 0 ? packing.packed : empty);
        int stranded = 0;
        for (const Spot box : boxes) stranded += stage.strands[box];
        packing.stranded = std::max(stranded - empty, 0);
        if (empty > 0 || packing.stranded > 0) break;
    }
    return packing;
}

int Plan::hindrance(Spot spot, const std::vector<Spot>& boxes) const {
    if (hinders_.empty()) return 0;
    int count = 0;
    for (const Spot box : boxes) count += hinders_[spot][box] + hinders_[box][spot];
    return count;
}

}  // namespace rulewright::push

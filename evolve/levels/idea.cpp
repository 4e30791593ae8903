#include "evolve/levels/idea.hpp"

#include <algorithm>

#include "evolve/levels/solutions.hpp"

namespace rulewright::evolve {
namespace {

/// Without one of its rules, a game may loop for as long as it is let.
Budget budget_for_replays(Limits limits) {
    constexpr std::uint64_t work_for_a_replay = 10'000'000;
    limits.work = work_for_a_replay;
    return Budget(limits);
}

}  // namespace

Idea::Idea(const Anatomy& anatomy, std::span<const MechanicId> mechanics) {
    for (const MechanicId mechanic : mechanics) add(anatomy[mechanic], true);
}

Idea::Idea(const GridGame& game, const Anatomy& anatomy, const Layout& layout, Trial& trial,
           const Limits& limits) {
    const Budget replay = budget_for_replays(limits);
    for (const MechanicInfo& mechanic : anatomy.mechanics) {
        Budget(replay).check();
        try {
            if (!trial.win_without(mechanic.acting_rules)) add(mechanic, true);
        } catch (const LimitReached&) {
            add(mechanic, false);
        }
        for (const RuleId& rule : mechanic.rules) {
            if (!trial.fires({&rule, 1})) continue;
            std::shared_ptr<const GridGame> without = game.without_rules({&rule, 1});
            if (without && !wins(*without, layout, trial.solution(), replay))
                reliances_.push_back({rule, std::move(without)});
        }
    }
}

void Idea::add(const MechanicInfo& mechanic, bool is_proved) {
    needs_.push_back({mechanic.acting_rules, is_proved});
    kinds_.insert(kinds_.end(), mechanic.kinds.begin(), mechanic.kinds.end());
}

std::size_t Idea::count_unused(const Trial& trial) const {
    const auto mechanics =
        std::ranges::count_if(needs_, [&](const Need& need) { return !trial.fires(need.rules); });
    const auto rules = std::ranges::count_if(
        reliances_, [&](const Reliance& reliance) { return !trial.fires({&reliance.rule, 1}); });
    return static_cast<std::size_t>(mechanics) +
           (std::cmp_greater(rules, rules_to_spare()) ? 1 : 0);
}

std::size_t Idea::count_unneeded(const Layout& layout, Trial& trial, const Limits& limits) const {
    const auto mechanics = std::ranges::count_if(
        needs_, [&](const Need& need) { return need.is_proved && trial.win_without(need.rules); });
    if (mechanics > 0) return static_cast<std::size_t>(mechanics);
    const Budget replay = budget_for_replays(limits);
    std::size_t idle = 0;
    for (std::size_t done = 0; done < reliances_.size(); ++done) {
        if (idle + reliances_.size() - done <= rules_to_spare()) break;
        const auto& [rule, without] = reliances_[done];
        idle += !trial.fires({&rule, 1}) || wins(*without, layout, trial.solution(), replay);
        if (idle > rules_to_spare()) return 1;
    }
    return 0;
}

}  // namespace rulewright::evolve

#include "evolve/levels/idea.hpp"

#include <algorithm>

#include "evolve/levels/solutions.hpp"

namespace rulewright::evolve {

Idea::Idea(const Anatomy& anatomy, std::span<const MechanicId> mechanics) {
    for (const MechanicId mechanic : mechanics) add(anatomy[mechanic], true);
}

Idea::Idea(const GridGame& game, const Anatomy& anatomy, const Layout& layout, Trial& trial,
           const Limits& limits) {
    Budget clock(limits);
    for (const MechanicInfo& mechanic : anatomy.mechanics) {
        clock.check();
        try {
            if (!trial.win_without(mechanic.acting_rules)) add(mechanic, true);
        } catch (const LimitReached&) {
            add(mechanic, false);
        }
        for (const RuleId& rule : mechanic.rules) {
            if (!trial.fires({&rule, 1})) continue;
            std::shared_ptr<const GridGame> without = game.without_rules({&rule, 1});
            if (without && !wins(*without, layout, trial.solution(), clock.remaining(limits)))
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

std::size_t Idea::count_unneeded(Trial& trial, std::size_t most) const {
    std::size_t count = 0;
    for (const Need& need : needs_) {
        if (count < most && need.is_proved && trial.win_without(need.rules)) ++count;
    }
    return count;
}

bool Idea::relies_on_rules(const Layout& layout, const Trial& trial, const Limits& limits) const {
    std::size_t idle = 0;
    for (std::size_t done = 0; done < reliances_.size(); ++done) {
        if (idle + reliances_.size() - done <= rules_to_spare()) break;
        const auto& [rule, without] = reliances_[done];
        idle += !trial.fires({&rule, 1}) || wins(*without, layout, trial.solution(), limits);
        if (idle > rules_to_spare()) return false;
    }
    return true;
}

}  // namespace rulewright::evolve

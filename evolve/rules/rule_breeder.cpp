#include <algorithm>
#include <cmath>

#include "evolve/rules/mechanic_breeder.hpp"

namespace rulewright::evolve {
namespace {

/// The fitness that a twist gains by working on twice as many levels.
constexpr double worth_of_breadth = 6;

class RuleBreeder final : public MechanicBreeder {
public:
    using MechanicBreeder::MechanicBreeder;

    [[nodiscard]] std::string title() const override { return "New rules for " + title_of(game()); }
    [[nodiscard]] std::string command() const override { return "rules"; }
    [[nodiscard]] std::size_t population() const override { return 32; }

    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        const std::optional<Proposal> proposal = propose(job);
        if (!proposal) return std::nullopt;
        const CompiledMechanic& compiled = proposal->compiled;
        Judge judge(compiled.subject, *compiled.style, options().weights, job);
        std::vector<const AuthorsLevel*> quickest_first;
        for (const AuthorsLevel& level : authors_levels()) quickest_first.push_back(&level);
        std::ranges::stable_sort(quickest_first, {}, &AuthorsLevel::work);
        std::vector<std::pair<const AuthorsLevel*, DesignLevel>> passing;
        for (const AuthorsLevel* own : quickest_first) {
            Judged<DesignLevel> judged = judge.judge(own->layout, requirements_for(*own, compiled));
            // If the rules make one level too large to search, they will most likely do so to the
            // rest.
            const bool is_too_large =
                std::holds_alternative<Gate>(judged) && std::get<Gate>(judged) == Gate::Decided;
            if (auto level = counted(std::move(judged), job.tally))
                passing.emplace_back(own, std::move(*level));
            if (is_too_large) break;
        }
        std::ranges::sort(passing, {}, [](const auto& entry) { return entry.first; });
        std::vector<DesignLevel> levels;
        for (auto& [own, level] : passing) levels.push_back(std::move(level));
        return design_of(*proposal, std::move(levels), job);
    }

private:
    [[nodiscard]] double worth(const std::vector<DesignLevel>& levels) const override {
        const auto count = static_cast<double>(levels.size());
        double worth = worth_of_breadth * std::log2(count);
        for (const DesignLevel& level : levels) worth += level.fitness / count;
        return worth;
    }
};

}  // namespace

Evolved evolve_rules(const GridGame& game, const RuleOptions& options,
                     const RunOptions& run_options) {
    const Budget clock(run_options.limits);
    return run(RuleBreeder(game, options, Purpose::Twist, run_options, clock), run_options, clock);
}

}  // namespace rulewright::evolve

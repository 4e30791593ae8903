#include <algorithm>
#include <cmath>

#include "evolve/rules/mechanic_breeder.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::uint64_t states_for_a_given_level = 30'000;
/// What a mechanic gains by working on twice as many levels.
constexpr double worth_of_breadth = 4;

class RuleBreeder final : public MechanicBreeder {
public:
    using MechanicBreeder::MechanicBreeder;

    [[nodiscard]] std::string title() const override {
        return "New rules for " + title_of(studio().game());
    }

    [[nodiscard]] std::string command() const override { return "rules"; }
    [[nodiscard]] std::size_t population() const override { return 32; }

    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        std::optional<Proposal> proposal = propose(job);
        if (!proposal) return std::nullopt;
        std::vector<DesignLevel> levels;
        for (const Layout& layout : studio().layouts()) {
            const std::uint64_t undecided = job.tally.undecided;
            if (auto level = proposal->judge.judge(layout)) levels.push_back(std::move(*level));
            // Rules that swamp the search of one level will most likely swamp the rest.
            if (job.tally.undecided > undecided && levels.empty()) break;
        }
        return settle(proposal->judge, std::move(levels), job);
    }

private:
    void arrange(std::vector<DesignLevel>& levels) const override {
        std::ranges::stable_sort(levels, {}, [](const DesignLevel& level) {
            return score_of(level.scores, "difficulty");
        });
    }

    [[nodiscard]] double worth(const std::vector<DesignLevel>& levels) const override {
        const auto count = static_cast<double>(levels.size());
        double worth = worth_of_breadth * std::log2(count);
        for (const DesignLevel& level : levels) worth += level.fitness / count;
        return worth;
    }
};

}  // namespace

Evolved evolve_rules(const puzzlescript::PuzzleScriptGame& game, const RuleOptions& options,
                     const RunOptions& run_options) {
    const Budget clock(run_options.limits);
    const std::uint64_t states = run_options.limits.states.value_or(states_for_a_given_level);
    return run(RuleBreeder(game, options, Purpose::Variation, states), run_options, clock);
}

}  // namespace rulewright::evolve

#include <algorithm>
#include <cmath>

#include "evolve/levels/solutions.hpp"
#include "evolve/rules/level_maker.hpp"
#include "evolve/rules/mechanic_breeder.hpp"
#include "evolve/rules/showcase.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::uint64_t states_for_a_new_level = 8'000;
constexpr std::size_t games_before_polishing = 6;

constexpr int proposals_in_a_job = 16;
constexpr std::size_t steps_for_a_first_level = 40;
constexpr std::size_t steps_for_a_level = 70;
/// So that a whole game outranks any that is not.
constexpr double cost_of_a_missing_level = 10;

/// Longer, harder and not the same puzzle again.
bool may_follow(const DesignLevel& earlier, const DesignLevel& later) {
    const auto rises = [&](std::string_view name) {
        return score_of(earlier.scores, name) < score_of(later.scores, name);
    };
    return rises("moves") && rises("difficulty") && rises("effort") &&
           !solutions_alike(earlier.solution, later.solution);
}

class GameBreeder final : public MechanicBreeder {
public:
    using MechanicBreeder::MechanicBreeder;

    [[nodiscard]] std::string title() const override {
        return "New games from " + title_of(studio().game());
    }

    [[nodiscard]] std::string command() const override { return "game"; }
    [[nodiscard]] std::size_t population() const override { return 3; }

    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        // Of three jobs, one completes a game, one polishes a game and one invents. Those that
        // find nothing to do invent too.
        const std::size_t task = job.place % 3;
        if (task < 2) {
            const std::vector<const Design*> queue = by_promise(job.archive, task == 1);
            const bool may_polish =
                queue.size() >= games_before_polishing || job.random.chance(0.2);
            if (job.place / 3 < queue.size() && (task == 0 || may_polish)) {
                Design design = *queue[job.place / 3];
                ++design.attempts;
                Judge judge = judge_of(design.mechanic, job);
                if (judge.compiles())
                    task == 0 ? complete(design, judge, job) : polish(design, judge, job);
                return design;
            }
        }
        for (int tried = 0; tried < proposals_in_a_job; ++tried) {
            if (auto design = invent(job)) return design;
        }
        return std::nullopt;
    }

private:
    [[nodiscard]] std::size_t wanted() const {
        return std::max<std::size_t>(
            1, static_cast<std::size_t>(std::ceil(studio().options().gates.levels)));
    }

    [[nodiscard]] Stage stage(std::size_t place) const {
        if (wanted() == 1) return {1};
        return {static_cast<double>(place) / static_cast<double>(wanted() - 1)};
    }

    /// A mechanic, with those of its parent's levels that still work, or else one of its own.
    [[nodiscard]] std::optional<Design> invent(Job& job) const {
        std::optional<Proposal> proposal = propose(job);
        if (!proposal) return std::nullopt;
        Judge& judge = proposal->judge;
        std::vector<DesignLevel> levels;
        if (proposal->parent != nullptr) {
            for (const DesignLevel& inherited : proposal->parent->levels) {
                if (auto level = judge.judge(inherited.layout)) levels.push_back(std::move(*level));
            }
        }
        if (levels.empty()) {
            const Climb climb{.stage = {0.3}, .steps = steps_for_a_first_level};
            if (auto level = make_level(climb, judge, studio(), job.random)) levels = {*level};
        }
        return settle(judge, std::move(levels), job);
    }

    /// The finished designs or the others, first those from whose levels most is to be hoped.
    [[nodiscard]] std::vector<const Design*> by_promise(const Archive& archive,
                                                        bool finished) const {
        std::vector<std::pair<double, const Design*>> ranking;
        TraitCounts done;
        for (const Design& design : archive.designs()) {
            const double promise =
                score_of(design.scores, "quality") -
                studio().options().weights.brevity * score_of(design.scores, "words") -
                done.staleness(design) + static_cast<double>(design.levels.size()) -
                2 * std::log2(1 + static_cast<double>(design.attempts));
            if (design.finished) done.add(design);
            if (design.finished == finished &&
                (finished || design.attempts < 2 * design.levels.size())) {
                ranking.emplace_back(-promise, &design);
            }
        }
        std::ranges::sort(ranking);
        std::vector<const Design*> queue;
        for (const auto& [promise, design] : ranking) queue.push_back(design);
        return queue;
    }

    /// Climbs from new rooms until there are levels enough, or that seems hopeless.
    void complete(Design& design, Judge& judge, Job& job) const {
        // Levels that do not fit in now may do once others have joined them.
        std::vector<DesignLevel> pool = design.levels;
        std::size_t failures = 0;
        for (std::size_t climbs = 0; climbs < 3 * wanted() && !design.finished && failures < 4;
             ++climbs) {
            const Climb climb{.stage = stage((job.serial + climbs) % wanted()),
                              .steps = steps_for_a_level};
            std::optional<DesignLevel> level = make_level(climb, judge, studio(), job.random);
            failures = level ? 0 : failures + 1;
            if (!level) continue;
            judge.find_needs(*level);
            pool.push_back(std::move(*level));
            adopt_if_better(design, pool);
        }
    }

    /// Climbs on from some of the levels, or afresh for their places.
    void polish(Design& design, Judge& judge, Job& job) const {
        for (std::size_t climbs = 0; climbs <= wanted() / 2; ++climbs) {
            const std::size_t place = job.random.below(wanted());
            Climb climb{.stage = stage(place), .steps = steps_for_a_level};
            if (job.random.chance(0.75)) climb.from = design.levels[place].layout;
            std::optional<DesignLevel> level = make_level(climb, judge, studio(), job.random);
            if (!level) continue;
            judge.find_needs(*level);
            std::vector<DesignLevel> pool = design.levels;
            std::erase_if(pool, [&](const DesignLevel& old) { return old.layout == climb.from; });
            pool.push_back(std::move(*level));
            adopt_if_better(design, pool);
        }
    }

    void adopt_if_better(Design& design, const std::vector<DesignLevel>& pool) const {
        Design changed = design;
        changed.levels = pool;
        arrange(changed.levels);
        score(changed);
        if (changed.fitness > design.fitness &&
            idle_rules(design.mechanic, changed.levels).empty()) {
            design = std::move(changed);
        }
    }

    /// The best run of levels in which each may follow all before it.
    void arrange(std::vector<DesignLevel>& levels) const override {
        std::ranges::stable_sort(levels, {},
                                 [](const DesignLevel& level) { return level.solution.size(); });
        // runs[last][n]: the best run of n + 1 levels that ends with `last`.
        std::vector<std::vector<std::vector<DesignLevel>>> runs(levels.size());
        std::vector<DesignLevel> best;
        for (std::size_t last = 0; last < levels.size(); ++last) {
            runs[last] = {{levels[last]}};
            for (std::size_t before = 0; before < last; ++before) {
                if (!may_follow(levels[before], levels[last])) continue;
                for (std::vector<DesignLevel> run : runs[before]) {
                    if (run.size() == wanted()) continue;
                    run.push_back(levels[last]);
                    if (runs[last].size() < run.size()) runs[last].push_back(run);
                    std::vector<DesignLevel>& held = runs[last][run.size() - 1];
                    if (worth(run) > worth(held)) held = run;
                }
            }
            if (best.empty() || worth(runs[last].back()) > worth(best)) best = runs[last].back();
        }
        levels = std::move(best);
    }

    [[nodiscard]] double worth(const std::vector<DesignLevel>& levels) const override {
        const std::size_t missing = wanted() - levels.size();
        double total = 0;
        for (std::size_t place = 0; place < levels.size(); ++place) {
            total += levels[place].fitness -
                     stage(missing + place).cost_of_length(levels[place], studio().options().gates);
        }
        return total / static_cast<double>(levels.size()) -
               cost_of_a_missing_level * static_cast<double>(missing);
    }
};

}  // namespace

Evolved evolve_games(const puzzlescript::PuzzleScriptGame& game, const RuleOptions& options,
                     const RunOptions& run_options) {
    const Budget clock(run_options.limits);
    const std::uint64_t states = run_options.limits.states.value_or(states_for_a_new_level);
    return run(GameBreeder(game, options, Purpose::NewGame, states), run_options, clock);
}

}  // namespace rulewright::evolve

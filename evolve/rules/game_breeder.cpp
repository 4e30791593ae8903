#include <algorithm>
#include <cmath>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/grower.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/rules/distinct_results.hpp"
#include "evolve/rules/mechanic_breeder.hpp"

namespace rulewright::evolve {
namespace {

/// Large enough that a game with all of its levels outranks any that lacks one.
constexpr double cost_of_a_missing_level = 20;
/// A job stops growing a design's levels once this many hill climbs have failed.
constexpr std::size_t failures_to_spare = 3;
constexpr std::size_t games_before_polishing = 4;

double stored_hardness(const DesignLevel& level) {
    return LevelScores::from(level.scores).hardness;
}

class GameBreeder final : public MechanicBreeder {
public:
    using MechanicBreeder::MechanicBreeder;

    [[nodiscard]] std::string title() const override {
        return "New games from " + title_of(game());
    }
    [[nodiscard]] std::string command() const override { return "game"; }
    [[nodiscard]] std::size_t population() const override { return 3; }
    /// Each island works on games of its own, and would only repeat another's work.
    [[nodiscard]] bool migrates() const override { return false; }

    /// Of every three jobs, the first completes a game, the second polishes one and the third
    /// invents a mechanic. A job that finds nothing to do invents too. But until some game is
    /// finished, only the first does anything while there are games to complete.
    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        const std::vector<const Design*> unfinished = by_promise(job.archive, false);
        const std::vector<const Design*> finished = by_promise(job.archive, true);
        const std::size_t task = job.place % 3;
        const std::size_t turn = job.place / 3;
        if (task == 0 && turn < unfinished.size()) return work_on(*unfinished[turn], job);
        if (task == 1 && finished.size() >= games_before_polishing && turn < finished.size())
            return work_on(*finished[turn], job);
        if (task > 0 && finished.empty() && !unfinished.empty()) return std::nullopt;
        return invent(job);
    }

private:
    [[nodiscard]] std::size_t wanted() const {
        return std::max<std::size_t>(1,
                                     static_cast<std::size_t>(std::ceil(options().gates.levels)));
    }

    [[nodiscard]] PlaceInGame place_in_game(std::size_t place) const {
        if (wanted() == 1) return {1};
        return {static_cast<double>(place) / static_cast<double>(wanted() - 1)};
    }

    /// The first level is there to teach the new mechanic, and need not use the old ones.
    [[nodiscard]] std::optional<DesignLevel> grow(const CompiledMechanic& compiled,
                                                  std::size_t place, HillClimb climb,
                                                  Job& job) const {
        const auto is_plain = [](const AuthorsLevel& level) { return level.mechanics.empty(); };
        climb.model = &pick_model(authors_levels(), job.random);
        if (place > 0 && is_plain(*climb.model))
            climb.model = &pick_model(authors_levels(), job.random);
        climb.place_in_game = place_in_game(place);
        climb.requirements = climb.place_in_game.relaxed(requirements_for(*climb.model, compiled),
                                                         options().gates, default_gates());
        climb.requirements.needs_old_rules &= place > 0 || wanted() == 1;
        climb.wanted = compiled.kinds;
        Judge judge(compiled.subject, *compiled.style, options().weights, job);
        return grow_level(climb, judge, *compiled.style, options().weights, job);
    }

    /// Invents a mechanic, and grows one level to show that it works together with the old ones.
    [[nodiscard]] std::optional<Design> invent(Job& job) const {
        constexpr int proposals = 3;
        for (int tried = 0; tried < proposals; ++tried) {
            const std::optional<Proposal> proposal = propose(job);
            if (!proposal) continue;
            auto level = grow(proposal->compiled, std::min<std::size_t>(1, wanted() - 1),
                              {.effort = 0.5}, job);
            if (!level) continue;
            if (auto design = design_of(*proposal, {std::move(*level)}, job)) return design;
        }
        return std::nullopt;
    }

    /// The finished designs or the unfinished ones, most promising first: fit, unusual, and not yet
    /// worked on much.
    [[nodiscard]] std::vector<const Design*> by_promise(const Archive& archive,
                                                        bool finished) const {
        std::vector<std::pair<double, const Design*>> ranking;
        TraitCounts done;
        for (const Design& design : archive.designs()) {
            const double promise = design.fitness - 2 * done.commonness(design) -
                                   4 * std::log2(1 + static_cast<double>(design.attempts));
            if (design.finished) done.add(design);
            if (design.finished == finished &&
                (finished || design.attempts <= design.levels.size()))
                ranking.emplace_back(-promise, &design);
        }
        std::ranges::sort(ranking);
        std::vector<const Design*> queue;
        for (const auto& [promise, design] : ranking) queue.push_back(design);
        return queue;
    }

    /// Grows the levels that a design lacks or, if it has them all, tries to improve two of them.
    [[nodiscard]] Design work_on(Design design, Job& job) const {
        ++design.attempts;
        const Judged<CompiledMechanic> built = space().build(design.mechanic);
        const CompiledMechanic* compiled = std::get_if<CompiledMechanic>(&built);
        if (compiled == nullptr) return design;
        if (design.finished) {
            for (int climbs = 0; climbs < 2; ++climbs) polish(design, *compiled, job);
            return design;
        }
        for (std::size_t to_spare = failures_to_spare; !design.finished && to_spare > 0;) {
            // The first level, which teaches, is grown last. It is worth the work only if the other
            // levels succeed.
            const std::size_t place = (design.levels.size() + 1) % wanted();
            // If growing from the author's levels has failed, start from one of the design's own,
            // which already works.
            HillClimb climb;
            if (to_spare < failures_to_spare || design.attempts > 1)
                climb.from =
                    design.levels[place == 0 ? 0 : job.random.below(design.levels.size())].layout;
            std::optional<DesignLevel> level = grow(*compiled, place, climb, job);
            if (!level || !add(design, std::move(*level), *compiled, place == 0)) --to_spare;
        }
        return design;
    }

    void polish(Design& design, const CompiledMechanic& compiled, Job& job) const {
        const std::size_t place = job.random.below(design.levels.size());
        HillClimb climb;
        if (job.random.chance(0.7)) climb.from = design.levels[place].layout;
        std::optional<DesignLevel> level =
            grow(compiled, std::min(place, wanted() - 1), climb, job);
        if (!level) return;
        Design changed = design;
        changed.levels.erase(changed.levels.begin() + static_cast<std::ptrdiff_t>(place));
        if (add(changed, std::move(*level), compiled, place == 0) &&
            changed.fitness > design.fitness)
            design = std::move(changed);
    }

    /// Inserts the level in order of hardness. Returns false if it resembles another level, or if
    /// the level that teaches would not be the first.
    bool add(Design& design, DesignLevel level, const CompiledMechanic& compiled,
             bool teaches) const {
        std::vector<DesignLevel>& levels = design.levels;
        const auto repeats = [&](const DesignLevel& other) {
            return solutions_alike(other.solution, level.solution) ||
                   boards_alike(other.layout, level.layout, compiled.style->palette());
        };
        const auto place =
            std::ranges::upper_bound(levels, stored_hardness(level), {}, stored_hardness);
        const bool comes_first = place == levels.begin();
        if (std::ranges::any_of(levels, repeats) || (teaches && !comes_first) ||
            (design.finished && !teaches && comes_first))
            return false;
        levels.insert(place, std::move(level));
        score(design);
        return true;
    }

    [[nodiscard]] double worth(const std::vector<DesignLevel>& levels) const override {
        const std::size_t missing = wanted() - std::min(wanted(), levels.size());
        double total = 0;
        for (std::size_t place = 0; place < levels.size(); ++place) {
            const auto moves = static_cast<double>(levels[place].solution.size());
            total += levels[place].fitness -
                     place_in_game(missing > 0 ? place + 1 : place).cost_of_length(moves);
        }
        return total / static_cast<double>(levels.size()) -
               cost_of_a_missing_level * static_cast<double>(missing);
    }
};

}  // namespace

Evolved evolve_games(const GridGame& game, const RuleOptions& options,
                     const RunOptions& run_options) {
    const Budget clock(run_options.limits);
    return run(GameBreeder(game, options, Purpose::NewGame, run_options, clock), run_options,
               clock);
}

}  // namespace rulewright::evolve

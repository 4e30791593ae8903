#include "evolve/levels/authors_levels.hpp"

#include <algorithm>
#include <numeric>

#include "evolve/levels/solutions.hpp"
#include "evolve/levels/trial.hpp"
#include "search/machine.hpp"

namespace rulewright::evolve {
namespace {

struct Round {
    std::uint64_t states;
    /// How many levels to try, smallest first. The round is skipped if `enough` levels are solved
    /// already.
    std::size_t levels;
    std::size_t enough;
};

constexpr Round rounds[] = {{3'000, 40, SIZE_MAX}, {30'000, 8, 4}, {300'000, 4, 1}};
/// A level that is won in fewer moves is a cut scene rather than a puzzle.
constexpr std::size_t least_moves = 3;

void survey(AuthorsLevel& level, const GridGame& game, const Anatomy& anatomy,
            const Limits& limits) try {
    Trial trial(game, level.layout, limits);
    if (trial.failed_gate()) return;
    AuthorsLevel found{level.layout, trial.solution(), trial.result().states, trial.work()};
    found.random_wins = trial.random_win_rate(Trial::plays_for_a_gate);
    found.wins_when_rotated = wins_rotated(game, level.layout, found.solution, limits);
    found.is_at_rest = is_at_rest(*game.with_levels({level.layout}), anatomy, Budget(limits));
    found.touched = trial.cells_touched(found.solution);
    for (std::size_t mechanic = 0; mechanic < anatomy.mechanics.size(); ++mechanic) {
        if (trial.fires(anatomy.mechanics[mechanic].acting_rules))
            found.mechanics.push_back(make_id<MechanicId>(mechanic));
    }
    level = std::move(found);
} catch (const LimitReached&) {
    return;  // it counts as unsolved
} catch (const InputError&) {
    return;  // a faulty board in a collection counts as unsolved too
}

}  // namespace

std::vector<AuthorsLevel> survey_levels(const GridGame& game, const Anatomy& anatomy,
                                        std::span<const LevelId> chosen, std::size_t most,
                                        const RunOptions& options, const Budget& clock) {
    std::vector<AuthorsLevel> levels;
    for (const LevelId level : chosen) levels.push_back({game.layout(level)});
    if (chosen.empty()) {
        for (Layout& layout : layouts_of(game)) levels.push_back({std::move(layout)});
    }
    const auto is_solved = [](const AuthorsLevel& level) {
        return level.solution.size() >= least_moves;
    };
    for (const Round& round : rounds) {
        const auto solved = static_cast<std::size_t>(std::ranges::count_if(levels, is_solved));
        if (chosen.empty() && solved >= round.enough) break;
        std::vector<AuthorsLevel*> waiting;
        for (AuthorsLevel& level : levels) {
            if (level.solution.empty()) waiting.push_back(&level);
        }
        std::ranges::stable_sort(
            waiting, {}, [](const AuthorsLevel* level) { return level->layout.size.area(); });
        if (chosen.empty()) waiting.resize(std::min(waiting.size(), round.levels));
        run_parallel(waiting.size(), options.threads, [&](std::size_t position) {
            survey(*waiting[position], game, anatomy, search_limits(clock, round.states));
        });
        // Stop if time ran out. A run that went on from a search cut short by the clock would not
        // be repeatable.
        Budget(clock).check();
    }
    if (!chosen.empty()) return levels;

    std::vector<std::size_t> order(levels.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::stable_sort(order, {}, [&](std::size_t position) {
        const AuthorsLevel& level = levels[position];
        return std::tuple(!is_solved(level), level.work, level.layout.size.area());
    });
    const auto solved = static_cast<std::size_t>(std::ranges::count_if(levels, is_solved));
    order.resize(std::min(most, solved > 0 ? solved : levels.size()));
    std::ranges::sort(order);
    std::vector<AuthorsLevel> quickest;
    for (const std::size_t position : order) quickest.push_back(std::move(levels[position]));
    return quickest;
}

const AuthorsLevel& pick_model(const std::vector<AuthorsLevel>& levels, Random& random) {
    // Added to every level's cost, so that all levels that are quick to search are about equally
    // likely.
    constexpr std::uint64_t little_work = 300'000;
    const auto cost = [&](const AuthorsLevel& level) {
        return static_cast<double>(level.work + little_work);
    };
    const double least = cost(std::ranges::min(levels, {}, &AuthorsLevel::work));
    while (true) {
        const AuthorsLevel& level = random.pick(levels);
        if (random.chance(least / cost(level))) return level;
    }
}

}  // namespace rulewright::evolve

#include "evolve/sokoban/improve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "evolve/levels/levels.hpp"
#include "evolve/levels/marks.hpp"
#include "generate/sokoban/output.hpp"
#include "search/machine.hpp"

namespace rulewright::evolve {
namespace {

using sokoban::GenerateOptions;
using sokoban::MeasuredLevel;
using sokoban::Puzzle;

/// The layout as a puzzle, with unreachable floor turned into wall. Empty if a box or a goal is
/// unreachable.
std::optional<Puzzle> tidied(const Layout& layout) {
    Puzzle puzzle = sokoban::to_puzzle(layout);
    const std::vector<Cell> floor = sokoban::area_around(puzzle.size, puzzle.walls, puzzle.player);
    puzzle.walls.assign(puzzle.size.area(), true);
    for (const Cell cell : floor) puzzle.walls[index(cell)] = false;
    const auto is_walled_in = [&](Cell cell) { return puzzle.walls[index(cell)]; };
    if (std::ranges::any_of(puzzle.boxes, is_walled_in) ||
        std::ranges::any_of(puzzle.goals, is_walled_in)) {
        return std::nullopt;
    }
    return puzzle;
}

Appraisal appraise(const Candidate& candidate, const GenerateOptions& options) {
    const Size size{options.size.width + 2, options.size.height + 2};
    const std::optional<Puzzle> puzzle = tidied(candidate.layout);
    if (!puzzle || puzzle->size != size || puzzle->is_won()) return {};
    const MeasuredLevel level = sokoban::measure_fewest(*puzzle, candidate.limits);
    if (!level.solution) return {level.search.status};
    return {.status = Status::Solved,
            .solution = level.search.moves,
            .fitness = merit_of(*level.solution, options.merit)};
}

/// The best descendant that turns up within the limits.
std::optional<MeasuredLevel> evolve_one(const MeasuredLevel& start, const GenerateOptions& options,
                                        const RunOptions& run_options) {
    const auto game = sokoban::to_game({&start, 1}, "");
    const LevelOptions level_options{
        .starts = {game->layout(LevelId{})},
        .constraints = {.kept_counts =
                            marked_objects(*game, std::vector<std::string>{"crate", "target"})},
        .fitness = [&](const Candidate& candidate) { return appraise(candidate, options); }};
    try {
        const Evolved evolved = evolve_levels(*game, level_options, run_options);
        if (evolved.results.empty()) return std::nullopt;
        // Measure the winner again. Its search has finished within the limits once, so this one
        // needs only a bound on how long it overruns.
        const Budget overtime({.time = std::max(Seconds(0.5), *run_options.limits.time / 10)});
        MeasuredLevel best = sokoban::measure_fewest(
            *tidied(evolved.results.front().design.levels.front().layout), overtime.limits());
        if (!best.solution) return std::nullopt;
        sokoban::replay_early(best, overtime);
        return best;
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

}  // namespace

std::vector<MeasuredLevel> improve_levels(
    std::vector<MeasuredLevel> levels, const GenerateOptions& options, const Budget& run,
    const std::function<void(std::size_t, double)>& on_progress) {
    if (levels.empty() || !run.limits().time) return levels;
    const auto at_once =
        static_cast<unsigned>(std::min<std::size_t>(options.threads, levels.size()));
    std::vector<std::optional<MeasuredLevel>> evolved(levels.size());
    run_parallel(levels.size(), at_once, [&](std::size_t i) {
        if (run.elapsed() >= *run.limits().time) return;
        RunOptions run_options{.seed = fmt::format("{} {}", options.seed, i),
                               .limits = limits_for_a_search(options, run),
                               .islands = 1,
                               .count = 1,
                               .threads = options.threads / at_once};
        run_options.population = 2 * run_options.threads;
        const std::size_t rounds_left = (levels.size() - 1) / at_once - i / at_once + 1;
        *run_options.limits.time /= static_cast<double>(rounds_left);
        if (on_progress) {
            run_options.on_progress = [&](const Progress& progress) {
                on_progress(i, score_of(progress.latest.measures, "best fitness"));
            };
        }
        evolved[i] = evolve_one(levels[i], options, run_options);
    });

    std::set<std::u32string> seen;
    for (const MeasuredLevel& level : levels) seen.insert(likeness(level.puzzle));
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (evolved[i] && is_better(*evolved[i], levels[i], options.merit) &&
            seen.insert(likeness(evolved[i]->puzzle)).second) {
            levels[i] = std::move(*evolved[i]);
        }
    }
    sort_best_first(levels, options.merit);
    return levels;
}

}  // namespace rulewright::evolve

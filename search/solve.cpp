#include "search/solve.hpp"

#include <fmt/core.h>

namespace rulewright {
namespace {

void find_moves(const Game& game, const SolveOptions& options, Budget& budget, Solution& solution) {
    const auto world = game.world(solution.level, options.world, budget);
    if (world->info().uses_chance) solution.seed = options.world.seed;
    static_cast<SearchResult&>(solution) = search(*world, options.search, budget);
}

}  // namespace

Solution solve(const Game& game, LevelId level, const SolveOptions& options) {
    Solution solution{{}, level};
    Budget budget(options.limits);
    try {
        find_moves(game, options, budget, solution);
        solution.seconds = budget.elapsed();
        if (solution.status != Status::Solved) return solution;

        Moves whole = options.world.opening;
        whole.insert(whole.end(), solution.moves.begin(), solution.moves.end());
        Budget unlimited;
        if (!replays(game, level, whole, options.world.seed, unlimited)) {
            throw std::logic_error(fmt::format(
                "the moves {} found for level {} do not replay; this is a bug in Rulewright",
                format_moves(whole), level_number(level)));
        }
    } catch (const LimitReached& stop) {
        solution = {
            {.limit = stop.limit(), .expanded = solution.expanded, .states = solution.states},
            level,
            budget.elapsed(),
            solution.seed};
    }
    return solution;
}

bool replays(const Game& game, LevelId level, std::span<const Move> moves, const std::string& seed,
             Budget& budget) {
    const auto play = game.play(level, {.seed = seed}, budget);
    return play_moves(*play, moves, budget) && play->outcome() == Outcome::Won;
}

}  // namespace rulewright

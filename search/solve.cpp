#include "search/solve.hpp"

#include <fmt/format.h>

#include "search/portfolio.hpp"
#include "search/push/push.hpp"
#include "search/replay.hpp"

namespace rulewright {
namespace {

std::optional<SearchResult> try_pushes(const Game& game, LevelId level, const SolveOptions& options,
                                       Budget& budget) {
    const SearchOptions& search = options.search;
    const bool insisted = search.algorithm == Algorithm::Push || search.fewest_pushes;
    if (search.fewest_pushes && search.algorithm != Algorithm::Push &&
        search.algorithm != Algorithm::Auto) {
        throw InputError("only the push search can prove the fewest pushes");
    }
    const bool suits =
        (insisted || search.algorithm == Algorithm::Auto) && options.world.opening.empty();
    std::optional<SearchResult> result =
        suits ? solve_by_pushes(game, level, search, budget) : std::nullopt;
    if (!result && insisted) {
        throw InputError(
            fmt::format("the push search needs plain pushing rules, and level {} has others",
                        level_number(level)));
    }
    if (result && result->status == Status::Solved && !insisted && search.shorten) {
        const Moves pushed = result->moves;
        Budget unlimited;  // a level of plain pushing has no rules to run at its start
        polish(*game.world(level, options.world, unlimited), *result, budget);
        if (result->moves != pushed) result->fewest_pushes = false;
    }
    return result;
}

/// Returns whether a restart that rerolls chance was left out.
bool search_world(const Game& game, const SolveOptions& options, Budget& budget,
                  Solution& solution) {
    const auto run = [&](const WorldOptions& chosen) {
        const auto world = game.world(solution.level, chosen, budget);
        if (world->info().uses_chance) solution.seed = options.world.seed;
        const std::uint64_t expanded = solution.expanded;
        static_cast<SearchResult&>(solution) = search(*world, options.search, budget);
        solution.expanded += expanded;
        return world->info().omits_rerolls;
    };
    return options.world.reduce ? with_reduced_world(options.world, run) : run(options.world);
}

void find_moves(const Game& game, const SolveOptions& options, Budget& budget, Solution& solution) {
    if (auto pushed = try_pushes(game, solution.level, options, budget)) {
        static_cast<SearchResult&>(solution) = std::move(*pushed);
        return;
    }
    const bool omits_rerolls = search_world(game, options, budget, solution);
    // After an opening the question is whether that play can still be won, without starting over.
    if (solution.status != Status::Unsolvable || !omits_rerolls || !options.world.opening.empty())
        return;
    SolveOptions with_rerolls = options;
    with_rerolls.world.rerolls = true;
    search_world(game, with_rerolls, budget, solution);
}

void require_replay(const Game& game, const Solution& solution, const WorldOptions& options) {
    Budget unlimited;
    const auto play = game.play(solution.level, {.seed = options.seed}, unlimited);
    play_moves(*play, options.opening, unlimited);
    if (play_moves(*play, solution.moves, unlimited) && play->outcome() == Outcome::Won) return;
    throw std::logic_error(
        fmt::format("the moves {} found for level {} do not replay; this is a bug in Rulewright",
                    format_moves(solution.moves), level_number(solution.level)));
}

}  // namespace

Solution solve(const Game& game, LevelId level, const SolveOptions& options) {
    Solution solution{{}, level};
    Budget budget(options.limits);
    const auto give_up = [&](Limit limit) {
        solution = {{.limit = limit, .expanded = solution.expanded, .states = solution.states},
                    level,
                    budget.elapsed(),
                    solution.seed};
    };
    try {
        find_moves(game, options, budget, solution);
        solution.seconds = budget.elapsed();
        if (solution.status != Status::Solved) return solution;
        require_replay(game, solution, options.world);
        if (options.world.opening.empty()) solution.lurd = as_lurd(game, level, solution.moves);
    } catch (const LimitReached& stop) {
        give_up(stop.limit());
    } catch (const std::bad_alloc&) {
        give_up(Limit::Memory);
    }
    return solution;
}

bool replays(const Game& game, LevelId level, std::span<const Move> moves, const std::string& seed,
             Budget& budget) {
    return replay(game, level, moves, seed, budget).won;
}

}  // namespace rulewright

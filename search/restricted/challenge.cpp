#include "search/restricted/challenge.hpp"

#include "search/restricted/best_play.hpp"
#include "search/restricted/obstacle.hpp"
#include "search/restricted/restricted_game.hpp"

namespace rulewright {

ChallengeSolution solve_challenge(const std::shared_ptr<const Game>& game, LevelId level,
                                  const Challenge& challenge, const SolveOptions& options) {
    const auto& [restrictions, most] = challenge;
    Budget budget(options.limits);
    try {
        if (const auto obstacle = find_obstacle(*game, level, restrictions, budget))
            return {{{.status = Status::Unsolvable}, level, budget.elapsed()},
                    {},
                    obstacle->words_with_advice()};
    } catch (const LimitReached& stop) {
        return {{{.limit = stop.limit()}, level, budget.elapsed()}};
    }
    if (!most) return {solve(*restrict_player(game, restrictions), level, options)};

    const BestPlay play =
        best_play(game, level, {*most, restrictions, options.world.seed, options.limits});
    ChallengeSolution solution{static_cast<const Solution&>(play)};
    if (play.status == Status::Solved) solution.haul = {*most, play.value, play.best};
    return solution;
}

}  // namespace rulewright

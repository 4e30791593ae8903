#include "search/restricted/obstacle.hpp"

namespace rulewright {

std::optional<Obstacle> find_obstacle(const Game& game, LevelId level,
                                      const Restrictions& restrictions, Budget& budget) {
    Moves left_out;
    if (!restrictions.without.empty()) {
        const auto world = game.world(level, {}, budget);
        const Allowance allowance(restrictions, world->info());
        for (const MoveInfo& move : world->info().moves) {
            if (!allowance.allows(move.move)) left_out.push_back(move.move);
        }
    }
    return find_obstacle(game, level, left_out, budget);
}

}  // namespace rulewright

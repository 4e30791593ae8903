#pragma once

#include "search/explore/explorer.hpp"
#include "search/explore/poses.hpp"
#include "search/replay.hpp"
#include "tests/support/puzzlescript_games.hpp"

namespace rulewright::testing {

inline const std::string push_rule = "[ > player | crate ] -> [ > player | > crate ]\n";

/// The first level of a small game.
struct Sketched {
    explicit Sketched(const Sketch& sketch)
        : game(load_sketch(sketch)), world(game->world(LevelId{}, {}, budget)) {}

    OwnedState after(const char* moves) {
        StateBatch states;
        states.push_back(world->start().state);
        for (const Move move : parse_moves(moves)) {
            Successors next;
            world->step(states, {&move, 1}, next, budget);
            states = next.states;
        }
        return {states[0].begin(), states[0].end()};
    }

    bool is_won_by(const Moves& moves) { return replay(*game, LevelId{}, moves, "0", budget).won; }

    std::string names_of(const std::vector<ObjectId>& objects) const {
        std::string names;
        for (const ObjectId object : objects)
            names += (names.empty() ? "" : " ") + world->info().objects[index(object)];
        return names;
    }

    Budget budget;
    std::shared_ptr<const Game> game;
    std::unique_ptr<World> world;
};

inline SearchResult run_to_end(Method& method, const Limits& limits) {
    Budget budget(limits);
    while (!method.finished()) method.step(budget);
    return method.result();
}

inline SearchResult explore_alone(World& world, const Limits& limits) {
    return run_to_end(*explore::make_explorer(world), limits);
}

}  // namespace rulewright::testing

#pragma once

#include "interpreter/load.hpp"
#include "search/explore/explorer.hpp"
#include "search/explore/poses.hpp"
#include "search/replay.hpp"
#include "tests/support/puzzlescript_games.hpp"

namespace rulewright::testing {

inline const std::string push_rule = "[ > player | crate ] -> [ > player | > crate ]\n";

/// The first step makes a forbidden `b`, which goes only when two crates are in place.
inline const Sketch mended_only_by_winning{
    push_rule +
        "late [ player a ] -> [ player b ]\n"
        "late [ crate target ] [ crate c ] [ b ] -> [ crate target ] [ crate c ] [ ]",
    "pa#......\n#...*..*.\n#........\n#..*.....\n#o......c", "no b\nno a"};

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
    explore::Setbacks setbacks;
    std::shared_ptr<const Game> game;
    std::unique_ptr<World> world;
};

/// Calls `check(game, world, budget)` for each random game that compiles and starts. The budget
/// suits a small breadth-first search.
template <class Check>
void for_each_random_level(std::uint64_t seed, int rounds, Check check) {
    Random random(seed);
    for (int round = 0; round < rounds; ++round) {
        const auto game = load({"random", sketch_text(random_sketch(random))}).game;
        if (!game) continue;
        Budget budget({.states = 5000, .work = 3'000'000});
        std::unique_ptr<World> world;
        try {
            world = game->world(LevelId{}, {}, budget);
        } catch (const LimitReached&) {
            continue;
        }
        check(*game, *world, budget);
    }
}

inline SearchResult run_to_end(Method& method, const Limits& limits) {
    Budget budget(limits);
    while (!method.finished()) method.step(budget);
    return method.result();
}

inline SearchResult explore_alone(World& world, const Limits& limits) {
    explore::Setbacks setbacks;
    return run_to_end(*explore::make_explorer(world, setbacks), limits);
}

}  // namespace rulewright::testing

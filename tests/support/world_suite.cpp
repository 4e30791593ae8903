#include "tests/support/world_suite.hpp"

#include <algorithm>
#include <map>

#include "interpreter/random.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

Successors successors_of(World& world, State state) {
    Budget budget;
    StateBatch batch;
    batch.push_back(state);
    Successors successors;
    world.expand(batch, successors, budget);
    return successors;
}

/// Walks at random beside the game's Play, and returns the running states passed.
StateBatch walk_beside_play(const Game& game, LevelId level, World& world) {
    StateBatch passed;
    Random random(index(level));
    Budget budget;
    for (int walk = 0; walk < 4; ++walk) {
        const auto play = game.play(level, {}, budget);
        auto [state, outcome] = world.start();
        Moves moves;
        while (true) {
            INFO("after " << format_moves(moves));
            REQUIRE(snapshot_of(world, state) == play->snapshot());
            REQUIRE(outcome == play->outcome());
            if (outcome != Outcome::Running || moves.size() == 25) break;
            passed.push_back(state);
            const Successors next = successors_of(world, state);
            if (next.steps.empty()) break;
            const std::size_t row = random.below(next.steps.size());
            state.assign(next.states[row].begin(), next.states[row].end());
            outcome = next.steps[row].outcome;
            moves.push_back(next.steps[row].move);
            REQUIRE(play->step(moves.back(), budget));
        }
    }
    return passed;
}

/// A wide batch on a fork gives what the states give one at a time, in the promised order.
void check_batches(World& world, const StateBatch& passed) {
    std::vector<Successors> alone;
    alone.reserve(passed.size());
    for (std::size_t i = 0; i < passed.size(); ++i)
        alone.push_back(successors_of(world, passed[i]));
    StateBatch batch;
    for (std::size_t i = 0; i < 600; ++i) batch.push_back(passed[i % passed.size()]);
    Budget budget;
    Successors together;
    world.fork()->expand(batch, together, budget);

    std::size_t row = 0;
    bool same = true;
    for (std::size_t parent = 0; parent < batch.size(); ++parent) {
        const Successors& expected = alone[parent % passed.size()];
        for (std::size_t i = 0; same && i < expected.steps.size(); ++i, ++row) {
            same = row < together.steps.size() && together.steps[row].parent == parent &&
                   together.steps[row].move == expected.steps[i].move &&
                   together.steps[row].outcome == expected.steps[i].outcome &&
                   together.steps[row].score == expected.steps[i].score &&
                   same_state(together.states[row], expected.states[i]);
        }
    }
    INFO("row " << row);
    REQUIRE(same);
    REQUIRE(row == together.steps.size());
    REQUIRE(row == together.states.size());
}

/// States that agree on an object's marked bits have it in the same cells.
void check_marked_bits(World& world, const StateBatch& passed) {
    for (std::size_t object = 0; object < world.info().objects.size(); ++object) {
        OwnedState bits;
        if (!world.mark_bits(make_id<ObjectId>(object), bits)) continue;
        bits.resize(passed.width());
        std::map<OwnedState, std::vector<Cell>> seen;
        for (std::size_t row = 0; row < passed.size(); ++row) {
            OwnedState key = bits;
            for (std::size_t word = 0; word < key.size(); ++word) key[word] &= passed[row][word];
            const std::vector<Cell> cells = snapshot_of(world, passed[row]).cells[object];
            REQUIRE(seen.try_emplace(key, cells).first->second == cells);
        }
    }
}

void check_opening(const Game& game, LevelId level, World& world, Engine engine) {
    const Successors next = successors_of(world, world.start().state);
    if (next.steps.empty()) return;
    Budget budget;
    const auto later =
        game.world(level, {.opening = {next.steps.back().move}, .engine = engine}, budget);
    REQUIRE(snapshot_of(*later, later->start().state) ==
            snapshot_of(world, next.states[next.steps.size() - 1]));
}

}  // namespace

void check_world_contract(const Game& game, LevelId level, Engine engine) {
    Budget budget;
    const auto world = game.world(level, {.keep_idle_moves = true, .engine = engine}, budget);
    REQUIRE(world->info().objects.size() == game.info().objects.size());
    const StateBatch passed = walk_beside_play(game, level, *world);
    if (!passed.empty()) {
        check_batches(*world, passed);
        check_marked_bits(*world, passed);
        check_opening(game, level, *world, engine);
    }
    if (const auto* grid_game = dynamic_cast<const GridGame*>(&game)) {
        const auto copy = grid_game->with_levels({grid_game->layout(level)});
        REQUIRE(copy->level_count() == 1);
        REQUIRE(copy->play(LevelId{}, {}, budget)->snapshot() ==
                game.play(level, {}, budget)->snapshot());
    }
}

}  // namespace rulewright::testing

#include "interpreter/puzzlescript/lanes/lane_world.hpp"

#include "grammar/puzzlescript/printer.hpp"
#include "interpreter/load.hpp"
#include "search/search.hpp"
#include "tests/support/random_games.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::testing {
namespace {

SearchResult breadth_first(const Game& game, bool reduce, std::uint64_t states = 3000) {
    Budget budget({.states = states, .work = 1000 * states});
    return search(*game.world(LevelId{}, {.reduce = reduce}, budget),
                  {.algorithm = Algorithm::BreadthFirst}, budget);
}

}  // namespace

TEST_CASE("slicing changes no answer") {
    int smaller = 0;
    for_random_games(2, [&](const Game& game) {
        const SearchResult whole = breadth_first(game, false);
        if (whole.status == Status::Unknown) return;
        const SearchResult sliced = breadth_first(game, true);
        REQUIRE(sliced.status == whole.status);
        REQUIRE(sliced.moves == whole.moves);
        smaller += sliced.states < whole.states ? 1 : 0;
    });
    CHECK(smaller > 3);
}

TEST_CASE("printing a random game and parsing it again changes nothing") {
    for (std::uint64_t number = 0; number < 200; ++number) {
        Random random(number);
        Diagnostics diagnostics;
        const auto tree = puzzlescript::parse(sketch_text(random_sketch(random)), diagnostics);
        REQUIRE((puzzlescript::parse(puzzlescript::print(tree), diagnostics) == tree));
    }
}

TEST_CASE("a trail and cosmetic chance do not multiply states") {
    const auto game = load_sketch({.rules = "late [ player no mark ] -> [ player random mark ]",
                                   .level = "p...\n....\n....\n####\n...o",
                                   .win = "some player on target"});
    const SearchResult result = breadth_first(*game, true);
    CHECK(result.status == Status::Unsolvable);
    CHECK(result.states == 12);
    CHECK(breadth_first(*game, false).limit == Limit::States);
}

TEST_CASE("our games keep the World contract on every engine") {
    const auto game = load_game(
        project_path(GENERATE("games/crates.txt", "games/curling.txt", "games/magnet.txt")));
    for (const Engine engine : puzzlescript::lane_engines())
        check_world_contract(*game, LevelId{1}, engine);
    check_world_contract(*game, LevelId{0}, Engine::Plain);
}

TEST_CASE("a World can be used again after a limit inside a move") {
    const auto game = load_sketch({.rules = "[ a ] [ a ] [ a ] [ b ] -> [ b ] [ a ] [ a ] [ a ]",
                                   .level = "paaaaaaaab\naaaaaaaaab",
                                   .win = "no b"});
    Budget unlimited;
    const auto world = game->world(LevelId{}, {}, unlimited);
    StateBatch start;
    start.push_back(world->start().state);
    Successors expected;
    world->expand(start, expected, unlimited);

    Budget tight({.work = 100});
    Successors again;
    CHECK_THROWS_AS(world->expand(start, again, tight), LimitReached);
    world->expand(start, again, unlimited);
    REQUIRE(again.steps.size() == expected.steps.size());
    CHECK(same_state(again.states[0], expected.states[0]));
}

TEST_CASE("levels that share their planned rules play as they do alone") {
    const std::uint64_t checked =
        for_random_games(4, [](const puzzlescript::PuzzleScriptGame& game) {
            Random random(1);
            Layout layout = game.layout(LevelId{});
            for (int variant = 0; variant < 3; ++variant) {
                random.shuffle(layout.glyphs);
                const auto sharing = game.with_levels({layout});
                const auto alone = game.without_rules({})->with_levels({layout});
                const SearchResult ours = breadth_first(*sharing, variant > 0, 100);
                const SearchResult expected = breadth_first(*alone, variant > 0, 100);
                REQUIRE(ours.status == expected.status);
                REQUIRE(ours.moves == expected.moves);
                REQUIRE(ours.states == expected.states);
            }
        });
    CHECK(checked > random_game_count() / 3);
}

}  // namespace rulewright::testing

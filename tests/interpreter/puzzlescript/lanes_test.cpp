#include <cstdlib>

#include "grammar/puzzlescript/parser.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "interpreter/load.hpp"
#include "interpreter/puzzlescript/lanes/lane_world.hpp"
#include "search/search.hpp"
#include "search/state_store.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::testing {
namespace {

/// RULEWRIGHT_GAMES=20000 makes a longer run.
std::uint64_t random_game_count() {
    const char* wanted = std::getenv("RULEWRIGHT_GAMES");
    return wanted != nullptr ? std::stoull(wanted) : 400;
}

/// Calls `check(game)` for the seeded random games that compile. Returns how many it saw through.
template <class Check>
std::uint64_t for_random_games(std::uint64_t seed, Check check) {
    std::uint64_t checked = 0;
    for (std::uint64_t number = 0; number < random_game_count(); ++number) {
        Random random = Random(seed).stream(number);
        const std::string text = sketch_text(random_sketch(random));
        const Loaded loaded = load({"random", text});
        if (!loaded.game) continue;
        INFO("game " << number << ":\n"
                     << text.substr(0, text.find("OBJECTS")) << text.substr(text.find("RULES")));
        try {
            check(*loaded.game);
            ++checked;
        } catch (const LimitReached& stop) {
            REQUIRE(stop.limit() == Limit::Work);
        }
    }
    return checked;
}

/// A breadth-first walk. Two engines agree if they number the same states in the same order.
struct Walk {
    std::vector<std::array<std::size_t, 4>> edges;
    std::vector<std::uint64_t> fired;
    std::vector<Snapshot> boards;
    bool cut = false;

    Walk(const Game& game, Engine engine, std::uint64_t work) {
        Budget budget({.work = work});
        const auto world = game.world(
            LevelId{}, {.keep_idle_moves = true, .track_rules = true, .engine = engine}, budget);
        StateStore store;
        store.insert(world->start().state);
        StateBatch batch;
        Successors next;
        for (std::size_t first = 0; first < std::min<std::size_t>(store.size(), 40);
             first += batch.size()) {
            store.gather(make_id<StateId>(first), std::min<std::size_t>(store.size() - first, 70),
                         batch);
            world->expand(batch, next, budget);
            cut = cut || next.cut;
            for (std::size_t row = 0; row < next.steps.size(); ++row) {
                const Step& step = next.steps[row];
                const bool won = step.outcome == Outcome::Won;
                const std::size_t known = store.size();
                const std::size_t id = won ? 0 : index(store.insert(next.states[row]));
                edges.push_back({first + step.parent, index(step.move), index(step.outcome), id});
                if (won || id == known) boards.push_back(snapshot_of(*world, next.states[row]));
                fired.push_back(won ? 0 : next.fired[row][0]);
            }
        }
    }
};

SearchResult breadth_first(const Game& game, bool reduce) {
    Budget budget({.states = 3000, .work = 3'000'000});
    return search(*game.world(LevelId{}, {.reduce = reduce}, budget),
                  {.algorithm = Algorithm::BreadthFirst}, budget);
}

}  // namespace

TEST_CASE("the lane engine equals the plain engine at every word width") {
    const std::uint64_t checked = for_random_games(1, [](const Game& game) {
        const Walk plain(game, Engine::Plain, 500'000);
        for (const Engine engine : puzzlescript::lane_engines()) {
            INFO("engine " << index(engine));
            const Walk lanes(game, engine, 100'000'000);
            REQUIRE((lanes.edges == plain.edges));
            REQUIRE((lanes.boards == plain.boards));
            REQUIRE((lanes.fired == plain.fired));
            REQUIRE(lanes.cut == plain.cut);
        }
    });
    CHECK(checked > random_game_count() / 3);
}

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

}  // namespace rulewright::testing

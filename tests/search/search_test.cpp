#include <map>

#include "interpreter/load.hpp"
#include "search/restricted/restricted_game.hpp"
#include "search/shorten/shorten.hpp"
#include "search/solution_file.hpp"
#include "search/state_store.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

/// Not plain pushing, so that `Auto` keeps to the general searches.
std::shared_ptr<const Game> row_pushing(const std::string& level) {
    return load_sketch(
        {"[ > solid | crate ] -> [ > solid | > crate ]", level, "all target on crate", "noaction"});
}

const char* const roomy_level = "p.......o\n.*.*.*...\n.........\n.*.*....o\no...o...o";
const char* const roomy_dead_level = "*.....\n.*.*..\n..p...\n.*....\no.o.oo";

Solution solve_with(const Game& game, Algorithm algorithm, const Limits& limits = {},
                    unsigned threads = 1) {
    return solve(game, LevelId{},
                 {.search = {.algorithm = algorithm, .threads = threads}, .limits = limits});
}

}  // namespace

TEST_CASE("every search solves a level, or proves that it cannot be solved") {
    const auto algorithm = GENERATE(Algorithm::Auto, Algorithm::BreadthFirst, Algorithm::BestFirst,
                                    Algorithm::AStar, Algorithm::Mcts);
    const Solution solved = solve_with(*row_pushing("p....\n.**..\n...oo"), algorithm);
    REQUIRE(solved.status == Status::Solved);
    CHECK(solved.shortest ==
          (algorithm == Algorithm::Auto || algorithm == Algorithm::BreadthFirst));

    const Solution dead = solve_with(*row_pushing("*..\n.p.\n..o"), algorithm);
    CHECK(dead.status == Status::Unsolvable);
    CHECK(dead.states == 8);
    CHECK(dead.expanded == 8);
}

TEST_CASE("a search that is stopped says unknown, and why") {
    const auto algorithm = GENERATE(Algorithm::Auto, Algorithm::BreadthFirst, Algorithm::BestFirst,
                                    Algorithm::AStar, Algorithm::Mcts);
    const auto game = row_pushing(roomy_dead_level);
    const std::atomic<bool> pressed = true;
    const std::map<Limit, Limits> limits{
        {Limit::States, {.states = 500}},       {Limit::Expansions, {.expansions = 100}},
        {Limit::Memory, {.memory = 200'000}},   {Limit::Work, {.work = 1000}},
        {Limit::Time, {.time = Seconds{1e-9}}}, {Limit::Interrupt, {.interrupt = &pressed}}};
    for (const auto& [limit, given] : limits) {
        const Solution result = solve_with(*game, algorithm, given);
        CHECK(result.status == Status::Unknown);
        CHECK(result.limit == limit);
        CHECK(result.states <= given.states.value_or(result.states) + 4);
        CHECK(result.bytes <= given.memory.value_or(result.bytes));
    }
}

TEST_CASE("no limit is so tight that a search takes it for a proof") {
    const auto algorithm = GENERATE(Algorithm::Auto, Algorithm::BreadthFirst, Algorithm::BestFirst,
                                    Algorithm::AStar, Algorithm::Mcts);
    const auto game = row_pushing(roomy_level);
    for (std::uint64_t limit = 1; limit < 30; ++limit) {
        CHECK(solve_with(*game, algorithm, {.states = limit}).status == Status::Unknown);
        CHECK(solve_with(*game, algorithm, {.expansions = limit}).status == Status::Unknown);
    }
}

TEST_CASE("breadth-first search gives the same answers on any number of threads") {
    const auto dead = row_pushing(roomy_dead_level);
    const Solution alone = solve_with(*dead, Algorithm::BreadthFirst);
    REQUIRE(alone.status == Status::Unsolvable);
    REQUIRE(alone.states > 50'000);
    const auto live = row_pushing("p.....\n.***..\n......\n.*....\noo.o.o");
    const Solution found = solve_with(*live, Algorithm::BreadthFirst);
    REQUIRE(found.states > 50'000);
    for (const unsigned threads : {2U, 3U, 100U}) {
        CHECK(solve_with(*dead, Algorithm::BreadthFirst, {}, threads).states == alone.states);
        const Solution shared = solve_with(*live, Algorithm::BreadthFirst, {}, threads);
        CHECK(shared.moves == found.moves);
        CHECK(shared.states == found.states);
    }
}

TEST_CASE("breadth-first search on several threads keeps to its limits") {
    const auto game = row_pushing(roomy_level);
    const std::map<Limit, Limits> limits{{Limit::States, {.states = 100'000}},
                                         {Limit::Expansions, {.expansions = 50'000}},
                                         {Limit::Memory, {.memory = 4'000'000}},
                                         {Limit::Work, {.work = 200'000}}};
    for (const auto& [limit, given] : limits) {
        const Solution result = solve_with(*game, Algorithm::BreadthFirst, given, 2);
        CHECK(result.limit == limit);
        CHECK(result.states <= given.states.value_or(result.states) + 4);
        CHECK(result.expanded <= given.expansions.value_or(result.expanded));
        CHECK(result.bytes <= given.memory.value_or(result.bytes));
    }
}

TEST_CASE("what a stopped search has learnt is true") {
    const auto game = row_pushing("p.....\n.***..\n......\no.o..o");
    const Solution stopped = solve_with(*game, Algorithm::BreadthFirst, {.states = 5000});
    REQUIRE(stopped.none_within > 5);
    CHECK(*stopped.none_within < solve_with(*game, Algorithm::BreadthFirst).moves.size());
}

TEST_CASE("auto solves what breadth-first search cannot, and claims no proof of it") {
    const auto game = row_pushing(roomy_level);
    CHECK(solve_with(*game, Algorithm::BreadthFirst, {.states = 300'000}).status ==
          Status::Unknown);
    const Solution found =
        solve_with(*game, Algorithm::Auto, {.states = 300'000}, GENERATE(1U, 2U));
    CHECK(found.status == Status::Solved);
    CHECK_FALSE(found.shortest);
}

TEST_CASE("a level whose start does not settle within the limit gives no proof") {
    const auto game =
        load_sketch({"right [ stationary a | no a ] -> [ > a | ] again",
                     "pa" + std::string(1100, '.'), "some crate", "run_rules_on_level_start"});
    CHECK(solve_with(*game, Algorithm::BreadthFirst).limit == Limit::AgainTurns);
}

TEST_CASE("auto proves a limit on moves too tight even when its explorer gives up on detours") {
    const auto game = restrict_player(row_pushing(roomy_dead_level), {.max_moves = 22});
    CHECK(solve_with(*game, Algorithm::Auto).status == Status::Unsolvable);
}

TEST_CASE("shortening removes detours") {
    Budget budget;
    const auto world = row_pushing("p.*.o\n.....")->world(LevelId{}, {}, budget);
    CHECK(format_moves(shorten(*world, parse_moves("UDRLRURDURUR"), 100, budget)) == "RRR");
}

TEST_CASE("shortening removes detours that leave a trace") {
    // Each cell that the player has visited keeps a mark, so no shortcut rejoins the solution.
    const std::string row(30, '.');
    const auto game = load_sketch({"late [ player no b ] -> [ player b ]",
                                   row + ".\n" + row + ".\np" + row.substr(1) + "o",
                                   "some player on target", "noaction"});
    Budget budget;
    const auto world = game->world(LevelId{}, {}, budget);
    const Moves padded = parse_moves("30(UUDDR)");
    CHECK(shorten(*world, padded, 3000, budget, Shortcuts::Rejoining).size() > 60);
    const Moves shortened = shorten(*world, padded, 3000, budget);
    CHECK(shortened.size() < 50);
    CHECK(replays(*game, LevelId{}, shortened, "0", budget));
}

TEST_CASE("a result names its seed only where chance matters") {
    const auto game = load_sketch({"[ a ] -> [ randomdir a ]", "p.a\n...", "some player on a"});
    CHECK(solve(*game, LevelId{}, {.world = {.seed = "7"}}).seed == "7");
    CHECK_FALSE(solve(*row_pushing("p*o"), LevelId{}, {}).seed);
}

TEST_CASE("the store numbers states once, whatever their width") {
    StateStore store;
    std::map<OwnedState, StateId> expected;
    Random random(1);
    std::vector<StateId> ids;
    for (std::size_t round = 0; round < 60; ++round) {
        StateBatch batch;
        for (int row = 0; row < 500; ++row) {
            OwnedState state{random.below(200)};
            state.resize(1 + random.below(1 + round / 10));
            state.back() += random.below(20);
            batch.push_back(state);
        }
        store.insert(batch, ids);
        bool agrees = true;
        for (std::size_t row = 0; row < batch.size(); ++row) {
            OwnedState state(batch[row].begin(), batch[row].end());
            state.resize(8);
            agrees = agrees &&
                     expected.try_emplace(state, make_id<StateId>(expected.size())).first->second ==
                         ids[row];
        }
        REQUIRE(agrees);
    }
    StateBatch all;
    store.gather(StateId{}, store.size(), all);
    CHECK(std::ranges::all_of(expected, [&](const auto& entry) {
        return store.find(entry.first) == entry.second &&
               same_state(all[index(entry.second)], entry.first);
    }));
    CHECK_FALSE(store.find(OwnedState{1000}));
}

TEST_CASE("solutions of format version 1 open") {
    const auto stored = parse_solutions(
        {"s", R"({"level":2,"status":"solved","moves":"uR[3]","seed":"x","version":1}
{"level":3,"status":"unknown","version":1})"});
    REQUIRE(stored.size() == 1);
    CHECK(stored[0].level == LevelId{1});
    CHECK(stored[0].moves == Moves{Move::Up, Move::Right, numbered_move(3)});
    CHECK(stored[0].seed == "x");
    for (const char* bad :
         {"[1]", R"({"level":0,"moves":""})", R"({"level":1})", R"({"level":1,"moves":"U?"})",
          R"({"level":1,"moves":"U","version":2})"}) {
        CHECK_THROWS_WITH(parse_solutions({"s", std::string("\n") + bad}),
                          Catch::StartsWith("s:2:"));
    }
}

}  // namespace rulewright::testing

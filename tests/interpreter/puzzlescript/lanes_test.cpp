// These tests use nothing above `interpreter/` but the state store, so that `scripts/test arm` has
// little to build.

#include "interpreter/puzzlescript/lanes/lane_world.hpp"
#include "search/state_store.hpp"
#include "tests/support/random_games.hpp"

namespace rulewright::testing {
namespace {

/// A breadth-first walk. Two engines agree if they number the same states in the same order.
struct Walk {
    std::vector<std::array<std::size_t, 4>> edges;
    std::vector<std::uint64_t> fired;
    std::vector<Snapshot> boards;
    bool cut = false;

    Walk(const Game& game, Engine engine, std::uint64_t work, std::size_t states = 40) {
        Budget budget({.work = work});
        const auto world = game.world(
            LevelId{}, {.keep_idle_moves = true, .track_rules = true, .engine = engine}, budget);
        StateStore store;
        store.insert(world->start().state);
        StateBatch batch;
        Successors next;
        for (std::size_t first = 0; first < std::min(store.size(), states); first += batch.size()) {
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

/// Each width by name, and then the free choice among them.
std::vector<Engine> every_lane_engine() {
    std::vector<Engine> engines = puzzlescript::lane_engines();
    engines.push_back(Engine::Fastest);
    return engines;
}

void require_same_walks(const Game& game, const Walk& plain, std::size_t states = 40) {
    for (const Engine engine : every_lane_engine()) {
        INFO("engine " << index(engine));
        const Walk lanes(game, engine, 100'000'000, states);
        REQUIRE((lanes.edges == plain.edges));
        REQUIRE((lanes.boards == plain.boards));
        REQUIRE((lanes.fired == plain.fired));
        REQUIRE(lanes.cut == plain.cut);
    }
}

bool same_rows(const Successors& a, const Successors& b) {
    const auto same_step = [](const Step& one, const Step& other) {
        return one.parent == other.parent && one.move == other.move && one.outcome == other.outcome;
    };
    bool same =
        std::ranges::equal(a.steps, b.steps, same_step) && a.states.size() == b.states.size();
    for (std::size_t row = 0; same && row < a.states.size(); ++row)
        same = same_state(a.states[row], b.states[row]);
    return same;
}

}  // namespace

TEST_CASE("the lane engine equals the plain engine at every word width") {
    const std::uint64_t checked = for_random_games(1, [](const Game& game) {
        const Walk plain(game, Engine::Plain, 500'000);
        require_same_walks(game, plain);
    });
    CHECK(checked > random_game_count() / 3);
}

TEST_CASE("the lane engine equals the plain engine in random games with gravity") {
    // Things fall a cell a turn, so the games' own rules and commands also run in paused moves.
    const std::uint64_t checked = for_random_games(
        5, [](const Game& game) { require_same_walks(game, Walk(game, Engine::Plain, 500'000)); },
        "\nright [ stationary loose | no solid ] -> [ > loose | ] again\n"
        "[ > player | crate ] -> [ crate | player ] again\n"
        "down [ stationary player | no solid ] -> [ > player | ] again\n");
    CHECK(checked > random_game_count() / 3);
}

TEST_CASE("the lane engine equals the plain engine where `again` chains differ in length") {
    // A pushed crate slides until it hits something, so a few lanes go on long after the others.
    const std::string slides =
        "[ > player | crate ] -> [ player | crate a ] again\n"
        "right [ crate a | no solid ] -> [ > crate > a | ] again\n";
    const std::string rules =
        GENERATE("", "[ crate a target ] -> checkpoint\n", "[ crate a target ] -> restart\n",
                 "[ crate a target ] -> win\n", "random [ target no mark ] -> [ target b ]\n",
                 "late [ crate a target ] -> [ crate b target ]\nlate [ b ] -> [ a ] again\n",
                 "right [ crate a | wall ] -> [ crate c | wall ] again\n"
                 "left [ crate c | no solid ] -> [ > crate > c | ] again\n"
                 "left [ crate c | wall ] -> [ crate a | wall ] again\n");
    INFO(rules);
    const auto game = compile_sketch({.rules = slides + rules,
                                      .level = "#.*...............o......#\n"
                                               "..p*...o..#...............\n"
                                               "..*.......................\n"
                                               ".*...#...........o........",
                                      .win = "no target"});
    REQUIRE(game);
    require_same_walks(*game, Walk(*game, Engine::Plain, 1'000'000'000, 150), 150);
}

TEST_CASE("neither engine keeps a checkpoint for a `restart` rule that cannot fire") {
    const auto game = compile_sketch({.rules = "late [ player target ] -> checkpoint\n"
                                               "[ a ] -> restart\n",
                                      .level = "p.o.",
                                      .win = "no target"});
    REQUIRE(game);
    const Walk plain(*game, Engine::Plain, 500'000);
    CHECK(plain.boards.size() == 3);
    require_same_walks(*game, plain);
}

TEST_CASE("the lane engine equals the plain engine on a board of several windows") {
    std::string level;
    Random random(3);
    const std::string_view glyphs = "......##*";
    for (int cell = 0; cell < 23 * 27; ++cell) {
        level += cell == 300 ? 'p' : random.pick(glyphs);
        if (cell % 23 == 22) level += '\n';
    }
    const auto game = compile_sketch(
        {.rules = "[ > player | crate ] -> [ > player | > crate ]\n"
                  "late [ mark ] -> [ ]\n"
                  "late [ player ] -> [ player a ]\n"
                  "late [ a | no solid no a ] -> [ a | a ]\n"
                  "late [ player | ... | crate no mark ] -> [ player | ... | crate b ]",
         .level = level,
         .win = "no crate"});
    REQUIRE(game);
    require_same_walks(*game, Walk(*game, Engine::Plain, 1'000'000'000));
}

TEST_CASE("the restart key does not win by an `again` turn that would change nothing") {
    // The level's start saves a checkpoint, and a restart from there changes the board once more.
    const auto game = compile_sketch({.rules = "[ b ] -> [ c ] again\n[ a ] -> [ b ] checkpoint",
                                      .level = "pa",
                                      .win = "some player",
                                      .prelude = "run_rules_on_level_start\n"});
    REQUIRE(game);
    const Walk plain(*game, Engine::Plain, 500'000);
    const std::array<std::size_t, 4> restart{0, index(Move::Restart), index(Outcome::Running), 1};
    CHECK(std::ranges::count(plain.edges, restart) == 1);
    require_same_walks(*game, plain);
}

TEST_CASE("step and observe on lanes give what World's own do") {
    const std::vector<Engine> engines = every_lane_engine();
    const Moves any_moves = parse_moves("UDLRAWSZ");
    Random random(0);
    std::size_t games = 0;
    const std::uint64_t checked = for_random_games(3, [&](const Game& game) {
        Budget budget({.work = 1'000'000});
        const auto world = game.world(
            LevelId{}, {.reduce = games % 2 == 0, .engine = engines[games % engines.size()]},
            budget);
        const std::size_t boards = ++games % 7 == 0 ? 600 : 20;
        StateBatch states;
        while (states.size() < boards) states.push_back(world->start().state);
        for (int round = 0; round < 4; ++round) {
            Moves moves;
            while (moves.size() < boards) moves.push_back(random.pick(any_moves));
            Successors ours;
            Successors expected;
            world->step(states, moves, ours, budget);
            world->World::step(states, moves, expected, budget);
            REQUIRE(same_rows(ours, expected));
            REQUIRE((expected.cut || !ours.cut));
            states = ours.states;
        }
        const std::size_t bytes = boards * world->info().objects.size() * world->info().size.area();
        std::vector<std::uint8_t> ours(bytes, 7);
        std::vector<std::uint8_t> expected(bytes);
        world->fork()->observe(states, ours);
        world->World::observe(states, expected);
        REQUIRE((ours == expected));
    });
    CHECK(checked > random_game_count() / 3);
}

}  // namespace rulewright::testing

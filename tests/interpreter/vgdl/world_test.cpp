#include "interpreter/random.hpp"
#include "search/solve.hpp"
#include "tests/interpreter/vgdl/sketch.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::testing {
namespace {

Solution shortest(const VgdlSketch& sketch, bool reduce = true) {
    return solve(*sketch.game(), LevelId{},
                 {.search = {.algorithm = Algorithm::BreadthFirst}, .world = {.reduce = reduce}});
}

/// Replaces each `{x|y}`, innermost first, with one of its choices, and `@` with a sprite.
std::string expanded_at_random(std::string text, Random& random) {
    for (std::size_t close = text.find('}'); close != std::string::npos; close = text.find('}')) {
        const std::size_t open = text.rfind('{', close);
        std::vector<std::string> choices(1);
        for (const char letter : text.substr(open + 1, close - open - 1)) {
            if (letter == '|') choices.emplace_back();
            if (letter != '|') choices.back() += letter;
        }
        text.replace(open, close - open + 1, random.pick(choices));
    }
    for (char& letter : text) {
        if (letter == '@') letter = "abcd"[random.below(4)];
    }
    return text;
}

/// Few types on a small board, so that sprites meet often.
VgdlSketch random_sketch(Random& random) {
    const std::string traits =
        "{||| orientation={UP|LEFT|RIGHT}}{||||| speed={0|1|2}}{||||| cooldown=2}"
        "{||||||||| singleton=True}{||| healthPoints=3}{||||||| rotateInPlace={True|False}};";
    const std::string thing =
        " > {Immovable|Passive|Passive|Passive|Resource|Missile|{Flicker|OrientedFlicker} limit=2|"
        "{Spreader|Portal|LookupChaser|SpawnPoint total={0|2} cooldown=3} stype=@}" +
        traits;
    const std::string avatar =
        " > {MovingAvatar|MovingAvatar|OrientedAvatar|ShootAvatar stype=@|"
        "{MissileAvatar|OngoingTurningAvatar}}" +
        traits;
    const std::string effect =
        " > {stepBack|stepBack|undoAll|bounceForward|bounceForward|transformTo stype=@{| "
        "killSecond=True}|"
        "{killSprite|killBoth|killAll stype=@}|{attractGaze|align|wrapAround|teleportToExit}|"
        "{collectResource|changeResource resource=@ value={1|-1}|setSpeedForAll stype=@ value=1}|"
        "{killIfHasLess|killIfHasMore|killIfOtherHasMore|spawnIfHasMore stype=@} resource=@ "
        "limit=1|"
        "{spawn|spawnLeft|spawnBelow stepBack=True|transformIfCount stypeCount=@ geq=3} stype=@|"
        "{add|subtract}HealthPoints}{| scoreChange={1|7|50}}";
    VgdlSketch sketch{.sprites = "a" + thing + "b" + thing + "g >; c" + thing + " d" + thing +
                                 "avatar >; p" + avatar + " q" + avatar,
                      .interactions =
                          "avatar EOS > {stepBack|wrapAround};{@|g} avatar > bounceForward;"
                          "{|avatar @ > transformTo stype={p|q};}",
                      .terminations = "{|Timeout limit=20 win={True|False}|SpriteCounter stype=@}",
                      .mapping = "A > p"};
    for (int rule = random.between(1, 6); rule > 0; --rule) {
        sketch.interactions += random.chance(0.1)
                                   ? "@ TIME" + effect + " timer={2|3} repeating={True|False};"
                                   : "{@|@|@|g|avatar} {@|@|@|g|avatar|{wall|EOS}}" + effect + ';';
    }
    sketch.level = "{.|@}{.|@}{.|@}{.|w}/{.|@}A{.|@}{.|@}/{.|@}{.|@}{.|@}.";
    for (std::string* part :
         {&sketch.sprites, &sketch.interactions, &sketch.terminations, &sketch.level}) {
        *part = expanded_at_random(*part, random);
    }
    return sketch;
}

/// Returns the moves after which the World and the Play first differ, or nothing.
std::string first_difference(const Game& game, Random& random, std::size_t& compared) {
    Budget budget({.work = 100'000});
    const auto world = game.world(LevelId{}, {.keep_idle_moves = true}, budget);
    const auto play = game.play(LevelId{}, {}, budget);
    StateBatch now;
    now.push_back(world->start().state);
    Successors next;
    Moves moves;
    for (int score = 0; moves.size() < 30 && play->outcome() == Outcome::Running; ++compared) {
        world->expand(now, next, budget);
        if (next.steps.empty()) break;
        const std::size_t row = random.below(next.steps.size());
        const Step step = next.steps[row];
        moves.push_back(step.move);
        score += step.score;
        play->step(step.move, budget);
        if (snapshot_of(*world, next.states[row]) != play->snapshot() || score != play->score() ||
            step.outcome != play->outcome()) {
            return format_moves(moves);
        }
        now.clear();
        now.push_back(next.states[row]);
    }
    return "";
}

TEST_CASE("vgdl states hold all that matters, in random games") {
    std::size_t compared = 0;
    for (std::uint64_t seed = 0; seed < 1000; ++seed) {
        Random random(seed);
        const VgdlSketch sketch = random_sketch(random);
        const Loaded loaded = sketch.load();
        if (!loaded.game) continue;
        std::string difference;
        try {
            difference = first_difference(*loaded.game, random, compared);
        } catch (const LimitReached&) {
            continue;
        }
        if (!difference.empty()) FAIL(sketch.text() << sketch.level << " after " << difference);
    }
    CHECK(compared > 15'000);
}

TEST_CASE("vgdl games of ours keep the World's contract and can be won") {
    const std::string name = GENERATE("maze", "race", "holes");
    const auto game = load_game(project_path("games/vgdl/" + name + ".txt"));
    check_world_contract(*game, LevelId{1});
    for (std::size_t level = 0; level < game->level_count(); ++level) {
        CHECK(solve(*game, make_id<LevelId>(level), {}).status == Status::Solved);
    }
}

TEST_CASE("vgdl sorts sprites unless a rule can tell their ages") {
    // Either `a` can be made first.
    const auto same_both_ways = [](const std::string& more_rules) {
        const auto game = VgdlSketch{"a > Passive;b > Immovable",
                                     "b avatar > transformTo stype=a;" + more_rules, "bAb"}
                              .game();
        Budget budget;
        const auto after = [&](const std::string& moves) {
            return game->world(LevelId{}, {.opening = parse_moves(moves)}, budget)->start().state;
        };
        return same_state(after("LRRL"), after("RLLR"));
    };
    CHECK(same_both_ways("a a > undoAll"));
    CHECK_FALSE(same_both_ways("a a > undoAll scoreChange=1"));
}

TEST_CASE("vgdl drops a clock that only ends the game") {
    const std::string win = "SpriteCounter stype=a win=True;";
    const auto corridor = [](const std::string& terminations, const std::string& level = "A...a") {
        return VgdlSketch{"a > Immovable;b > Immovable",
                          "avatar EOS wall > stepBack;a avatar > killSprite;avatar b > killSprite",
                          level, terminations};
    };
    CHECK(shortest(corridor(win + "Timeout limit=900", "A..wa")).states == 3);
    CHECK(shortest(corridor(win + "Timeout limit=900", "A..wa"), false).states > 2000);

    // The timeout falls on move 4, and so does the win.
    for (const bool reduce : {true, false}) {
        const auto status = [&](const std::string& terminations) {
            return shortest(corridor(terminations), reduce).status;
        };
        CHECK(status(win + "Timeout limit=3") == Status::Solved);
        CHECK(status(win + "Timeout limit=2") == Status::Unsolvable);
        CHECK(status("Timeout limit=3;" + win) == Status::Unsolvable);
        CHECK(status("SpriteCounterMore stype=b limit=1 win=True;Timeout limit=3;" + win) ==
              Status::Unsolvable);
    }

    const std::string wide = "A" + std::string(30, '.');
    const Solution sooner = shortest(corridor(win + "Timeout limit=900 win=True", wide + 'a'));
    CHECK(sooner.moves.size() == 31);
    CHECK(sooner.states < 70);
    CHECK(shortest(corridor(win + "Timeout limit=9 win=True", wide + 'a')).moves.size() == 10);
    CHECK(shortest(corridor("Timeout limit=900 win=True", wide)).states <= 902);
}

TEST_CASE("vgdl keeps the clock where waiting does not win") {
    const VgdlSketch dodge{"a > Missile orientation=LEFT",
                           "avatar EOS > stepBack;avatar a > killSprite", "A.a/...",
                           "SpriteCounter stype=avatar;Timeout limit=5 win=True"};
    CHECK(shortest(dodge).moves.size() == 6);
}

TEST_CASE("vgdl tells which rules fired, and guesses the goal") {
    const auto game = load_game(project_path("games/vgdl/holes.txt"));
    Budget budget;
    const auto world = game->world(LevelId{}, {.track_rules = true}, budget);
    StateBatch start;
    start.push_back(world->start().state);
    Successors next;
    world->expand(start, next, budget);
    REQUIRE(next.steps.size() == 4);
    CHECK(next.fired[0][0] == 0);
    CHECK(next.fired[3][0] == 0b10);
    const WorldInfo& info = world->info();
    CHECK(info.objects[index(info.goals.at(0).place->objects.at(0))] == "hole");
    CHECK(info.walls.size() == 22);
}

}  // namespace
}  // namespace rulewright::testing

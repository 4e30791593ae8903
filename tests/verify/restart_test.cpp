#include <algorithm>
#include <set>

#include "interpreter/load.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "interpreter/puzzlescript/plain/engine.hpp"
#include "interpreter/puzzlescript/survey.hpp"
#include "search/solve.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "tests/support/world_suite.hpp"
#include "verify/viability.hpp"

namespace rulewright::testing {
namespace {

/// The player falls past the flag `a`, which saves a checkpoint beside the target.
Sketch midair_sketch(const std::string& prelude = "") {
    return {
        "[ vertical player ] -> [ player ]\n"
        "down [ stationary player | no wall ] -> [ > player | ] again\n"
        "late down [ player | no wall ] -> again\n"
        "late [ player a ] -> [ player ] checkpoint",
        "p.#\n#ao\n#.#\n###", "all player on target", "noaction\n" + prelude};
}

/// The shortest solution or the lack of one, on which every kind of World must agree.
std::string restart_answer(const Sketch& sketch, const std::string& seed = "0") {
    std::set<std::string> answers;
    for (const Engine engine : {Engine::Plain, Engine::Fastest}) {
        for (const bool reduce : {false, true}) {
            const Solution found = solve(*load_sketch(sketch), LevelId{},
                                         {{.algorithm = Algorithm::BreadthFirst},
                                          {.seed = seed, .reduce = reduce, .engine = engine},
                                          {.states = 2000}});
            answers.insert(found.status == Status::Solved       ? format_moves(found.moves)
                           : found.status == Status::Unsolvable ? "unsolvable"
                                                                : "unknown");
        }
    }
    CHECK(answers.size() == 1);
    return *answers.begin();
}

bool offers_restart(const Sketch& sketch) {
    Budget budget;
    const auto world = load_sketch(sketch)->world(LevelId{}, {}, budget);
    return std::ranges::count(world->info().moves, Move::Restart, &MoveInfo::move) > 0;
}

/// The length of a shortest solution when the key may be pressed at any time; 0 if there is none.
std::size_t length_with_free_restarts(const Game& game, Budget& budget) {
    using namespace puzzlescript;
    const auto& script = dynamic_cast<const PuzzleScriptGame&>(game);
    PlainEngine engine(std::make_shared<Program>(script.program()), script.layout(LevelId{}), "0");
    if (engine.start(budget) != Ending::Settled || engine.won()) throw LimitReached(Limit::Moves);
    std::vector<MoveInfo> moves = moves_of(script.program().switches);
    moves.push_back({Move::Restart});
    std::set<std::pair<Board::Objects, Board::Objects>> seen;
    std::vector<Situation> layer{engine.situation()};
    for (std::size_t length = 1; !layer.empty(); ++length) {
        for (const Situation& situation : std::exchange(layer, {})) {
            for (const MoveInfo& move : moves) {
                engine.jump_to(situation);
                const Ending ending = engine.play(move.move, budget);
                if (ending == Ending::TooLong) throw LimitReached(Limit::AgainTurns);
                if (ending != Ending::Settled) continue;
                if (engine.won()) return length;
                const Situation& next = engine.situation();
                if (seen.emplace(next.board.objects(), next.checkpoint).second)
                    layer.push_back(next);
            }
        }
    }
    return 0;
}

}  // namespace

TEST_CASE("restart: a checkpoint in mid-fall is searched, unless the game forbids the key") {
    CHECK(restart_answer(midair_sketch()) == "RSR");
    CHECK(restart_answer(midair_sketch("norestart")) == "unsolvable");
    const auto game = load_sketch(midair_sketch());
    check_world_contract(*game, LevelId{}, Engine::Plain);
    check_world_contract(*game, LevelId{}, Engine::Fastest);
    CHECK(format_moves(solve(*game, LevelId{}, {{}, {.opening = {Move::Right}}}).moves) == "SR");
}

TEST_CASE("restart: the rules of a level's start run again on a checkpoint") {
    // Only a turn without input moves the crate, and there is no key for one but restart.
    const std::string rule = "right [ stationary player | crate | ] -> [ player | | crate ]\n";
    const std::string prelude = "run_rules_on_level_start\nnoaction";
    CHECK(restart_answer({rule + "late [ player a ] -> [ player ] checkpoint", "pa*o",
                          "all crate on target", prelude}) == "RSU");
    CHECK(restart_answer({rule, "pa*o", "all crate on target", prelude}) == "unsolvable");
    CHECK(restart_answer({"[ stationary player ] [ b ] -> [ player ] [ c ]\n"
                          "[ a ] -> [ b ] checkpoint",
                          "pa", "some c", prelude}) == "SU");
}

TEST_CASE("restart: the key is no move where it can only lead back") {
    CHECK_FALSE(offers_restart({"[ a ] -> [ b ] again", "pa", "", "run_rules_on_level_start"}));
    CHECK_FALSE(offers_restart({"late [ player a ] -> checkpoint", "pa"}));
    CHECK_FALSE(offers_restart({"[ a ] -> [ b ] checkpoint", "pa", "", "norestart"}));
    CHECK_FALSE(offers_restart({"[ a ] -> [ random mark ]", "pa", "", "run_rules_on_level_start"}));
    CHECK(offers_restart(midair_sketch()));

    const auto states_of = [](const std::string& prelude) {
        const Sketch sketch{"late [ player a ] -> [ player ] checkpoint", "pa.a.", "", prelude};
        return verify(load_sketch(sketch), LevelId{}).states;
    };
    CHECK(states_of("run_rules_on_level_start") == states_of("norestart"));
}

TEST_CASE("restart: chance is rerolled only where nothing else wins") {
    const Sketch dealt{"[ crate ] -> [ random mark ]", "p*", "some player on c",
                       "run_rules_on_level_start"};
    const auto game = load_sketch(dealt);
    int rerolled = 0;
    for (const std::string seed : {"0", "1", "2", "3", "4", "5"}) {
        const std::string moves = restart_answer(dealt, seed);
        CHECK(moves == std::string(moves.size() - 1, 'S') + "R");
        const Verification verified = verify(game, LevelId{}, {.seed = seed});
        CHECK(format_moves(verified.solution.value()) == moves);
        CHECK(verified.viability == (moves == "R" ? Viability::Viable : Viability::Nonviable));
        if (moves == "R") continue;
        ++rerolled;
        CHECK(
            verify(game, LevelId{}, {.restrictions = {.without = {"S"}}, .seed = seed}).viability ==
            Viability::Inviable);
    }
    CHECK(rerolled > 0);
    CHECK(restart_answer({dealt.rules, "p#*", dealt.win, dealt.prelude}) == "unknown");
    CHECK(restart_answer({dealt.rules, "p#*", dealt.win, dealt.prelude + "\nnorestart"}) ==
          "unsolvable");
}

TEST_CASE("restart: verify counts the key as a move, but not as a way out of dead ends") {
    const Verification midair = verify(load_sketch(midair_sketch()), LevelId{});
    // Only after falling a second time is the key no more than a way back.
    CHECK(format_moves(midair.stuck.value()) == "RSU");
    CHECK(format_moves(midair.solution.value()) == "RSR");

    const Sketch crates{
        "[ > player | crate ] -> [ > player | > crate ]\n"
        "late [ player a ] -> [ player b ] checkpoint again\n[ b ] -> [ c ]",
        "pa...\n..*.o\n.....", "all target on crate"};
    CHECK(verify(load_sketch(crates), LevelId{}).viability == Viability::Nonviable);
}

TEST_CASE("restart: pressing the key only at fresh checkpoints loses no solution") {
    const std::string glyphs = "...aa##o";
    int need_the_key = 0;
    for (std::uint64_t number = 0; number < 1000; ++number) {
        Random random = Random(3).stream(number);
        const Sketch extra = random_sketch(random);
        Sketch sketch = midair_sketch(extra.prelude);
        if (number % 2 == 0 && extra.rules.find("random") == std::string::npos)
            sketch.rules += '\n' + extra.rules;
        sketch.level = "p...\n";
        for (int cell = 0; cell < 16; ++cell) {
            sketch.level += random.pick(glyphs);
            if (cell % 4 == 3) sketch.level += '\n';
        }
        const Loaded loaded = load({"random", sketch_text(sketch)});
        if (!loaded.game) continue;
        INFO(sketch.prelude << sketch.rules << '\n' << sketch.win << '\n' << sketch.level);
        std::size_t length = 0;
        try {
            Budget budget({.work = 300'000});
            length = length_with_free_restarts(*loaded.game, budget);
        } catch (const LimitReached&) {
            continue;
        }
        for (const Engine engine : {Engine::Plain, Engine::Fastest}) {
            const Solution found =
                solve(*loaded.game, LevelId{},
                      {{.algorithm = Algorithm::BreadthFirst}, {.reduce = true, .engine = engine}});
            REQUIRE(found.status == (length > 0 ? Status::Solved : Status::Unsolvable));
            REQUIRE(found.moves.size() == length);
            need_the_key += std::ranges::count(found.moves, Move::Restart) > 0 ? 1 : 0;
        }
    }
    CHECK(need_the_key > 0);
}

}  // namespace rulewright::testing

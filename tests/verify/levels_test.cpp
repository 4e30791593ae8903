#include "grammar/formula/parser.hpp"
#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"
#include "verify/check_formula.hpp"
#include "verify/promela/model.hpp"
#include "verify/viability.hpp"

namespace rulewright::testing {
namespace {

std::shared_ptr<const Game> small_game(const std::string& rules, const std::string& level,
                                       const std::string& goal = "all target on crate",
                                       const std::string& prelude = "") {
    const Loaded loaded = load({"game.txt", prelude + R"(
OBJECTS
background
black

target
green

flag
red

wall
grey

player
blue

crate
orange

LEGEND
. = background
# = wall
p = player
* = crate
o = target
f = flag

SOUNDS

COLLISIONLAYERS
background
target, flag
player, wall, crate

RULES
)" + rules + "\n\nWINCONDITIONS\n" + goal + "\n\nLEVELS\n" +
                                                level});
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return loaded.game;
}

const std::string pushing = "[ > player | crate ] -> [ > player | > crate ]\n";

FormulaResult ask(const std::shared_ptr<const Game>& game, const std::string& text, Plays plays) {
    return check_formula(game, LevelId{}, formula::parse({"formula", text}), plays,
                         {.limits = {.states = 100'000}});
}

std::string shown(const FormulaResult& result) {
    if (!result.moves) return result.holds ? "none" : "unknown";
    return format_moves(*result.moves) +
           (result.loop.empty() ? "" : "(" + format_moves(result.loop) + ")");
}

/// Compiles the model with these flags and runs these commands.
std::string spin_says(const std::string& model, const std::string& flags, const std::string& runs) {
    const Workspace workspace;
    workspace.write("model.pml", model);
    const Ran ran =
        workspace.run("spin -a model.pml && cc -w -O0 " + flags + " -o pan pan.c && " + runs);
    INFO(ran.out << ran.err);
    REQUIRE(ran.exit == 0);
    return ran.out;
}

}  // namespace

TEST_CASE("verify finds unreached cells, idle rules and where players get stuck") {
    const auto game = small_game(
        pushing + "[ flag crate ] -> [ crate ]\n[ > player | wall ] -> [ player | wall ]",
        "#########.\n#p*o.#f.#.\n#########.");
    const Verification result = verify(game, LevelId{});
    CHECK(result.viability == Viability::Viable);
    CHECK(result.states == 2);
    CHECK(*result.survey->unfired_rules == std::vector{RuleId{1}});
    CHECK(result.variety->optional_rules == std::vector{RuleId{2}});
    CHECK(result.survey->unreached_cells == std::vector{Cell{13}, Cell{14}, Cell{16}, Cell{17}});

    const Verification trap = verify(small_game(pushing, "o.*.\n...p"), LevelId{});
    CHECK(trap.viability == Viability::Nonviable);
    CHECK(format_moves(*trap.stuck) == "LLUR");
    CHECK(trap.survey->fatal_moves == std::vector<std::uint64_t>{0, 0, 1, 0, 0, 0, 0, 0});
}

TEST_CASE("a really different solution is more than a detour or another order") {
    const auto different = [](const std::string& level, const std::string& goal) {
        return verify(small_game(pushing, level, goal), LevelId{}).variety->different.has_value();
    };
    CHECK(different("p...\n.##.\n...o", "some player on target"));
    CHECK_FALSE(different("p.#####\n......o", "some player on target"));
    CHECK_FALSE(different("o*p*o", "all target on crate"));
    CHECK(different("p...\n.*..\n..o.\n....", "all target on crate"));
}

TEST_CASE("rules that fire as the level starts count as fired") {
    const auto game = small_game(pushing + "[ flag ] -> [ target ]", "p*f", "all crate on target",
                                 "run_rules_on_level_start\n");
    CHECK(verify(game, LevelId{}).survey->unfired_rules->empty());
    CHECK(*ask(game, "fired(2) && X G !fired(2)", Plays::Every).holds);
}

TEST_CASE("a limit leaves the class unknown unless a dead end is already proved") {
    const VerifyOptions options{.limits = {.states = 30}};
    const std::string room = "\n.........\n.........\n.........\n.........\n.........\n.........";
    const Verification open =
        verify(small_game("", "p.o......" + room, "some player on target"), LevelId{}, options);
    CHECK(open.viability == Viability::Unknown);
    CHECK(open.limit == Limit::States);
    const Verification pit = verify(
        small_game("late [ player flag ] -> [ flag ]", "fp.o....." + room, "some player on target"),
        LevelId{}, options);
    CHECK(pit.viability == Viability::Nonviable);
    CHECK_FALSE(pit.survey);
}

TEST_CASE("formulas give the shortest play, and counters keep questions finite") {
    const auto [text, play] = GENERATE(table<std::string, std::string>({
        {"F win", "URR"},
        {"F (win && pushes != 2)", "none"},
        {"F (win && turns == 1 && straights == 2)", "URR"},
        {"F (win && turns = 0)", "none"},
        {"F (win && turns > moves)", "none"},
        {"F (win && turns >= 60% * moves)", "UDURR"},
        {"F (win && moves <= 9 && turns >= 0.9 * moves)", "none"},
        {"F (win && moves < 1000000 && no crate)", "none"},
        {"F win && G since_progress <= 2", "URR"},
        {"F win && G since_progress <= 1", "none"},
        {"!win U all crate on target", "URR"},
        {"G !win", "(D)"},
        {"G (moves <= 40 && !win)", "none"},
        {"GF player at (1, 1) and GF player at (0,1) and not F player on wall", "(RL)"},
        {"win -> false -> false", ""},
        {"true || true && false", ""},
        {"<> (count(crate on \"Target\") * 2 > 1) && [] some crate", "URR"},
    }));
    INFO(text);
    CHECK(shown(ask(small_game(pushing, ".*.o\np.##"), text, Plays::Some)) == play);
}

TEST_CASE("a bad formula is refused with its place and cause") {
    const auto [text, error] = GENERATE(table<std::string, std::string>({
        {"", "1:1: error: expected a formula"},
        {"G (win", "1:3: error: this \"(\" is never closed"},
        {"win)", "1:4: error: this \")\" closes nothing"},
        {"win lose", "1:5: error: expected an operator"},
        {"F\n crat", "2:2: error: this game has no object \"crat\"; did you mean \"crate\"?"},
        {"turns / moves > 1", "write a ratio"},
        {"moves < 12345678901", "too large"},
        {"moves < 0.00001", "decimal places"},
        {"moves on crate", "a counter is not an object"},
        {"since_progress < moves", "another counter"},
        {"fired(2)", "there is no rule 2"},
        {"player at (3, 0)", "off the board"},
        {std::string(600, '(') + "win", "too deep"},
        {std::string(65, 'X') + " win", "64 temporal operators"},
    }));
    CHECK_THROWS_WITH(ask(small_game(pushing, "p*o"), text, Plays::Every), Catch::Contains(error));
}

TEST_CASE("Spin counts the same states in an exported model") {
    const auto game = small_game(R"(
[ > player | ... | crate ] -> [ > player | ... | > crate ]
[ action player flag ] -> [ player ] checkpoint
[ action player ] [ flag ] -> cancel
[ action player target ] -> restart
startloop
late down [ crate | no crate no wall no player ] -> [ | crate ] again
late [ crate flag ] -> [ crate ] win
endloop
left [ crate target | no crate no wall no player ] -> [ target | crate ] again)",
                                 "p.*.\n.f#.\n..o*", "no crate", "run_rules_on_level_start\n");
    Budget budget;
    const std::uint64_t states = verify(game, LevelId{}).states;
    CHECK(states > 40);
    CHECK_THAT(spin_says(promela_model(game, LevelId{}, budget), "-DSAFETY", "./pan -w12 -m200000"),
               Catch::Contains(" " + std::to_string(states) + " states, stored") &&
                   Catch::Contains("errors: 0"));
}

TEST_CASE("Spin gives the same verdicts on an exported model") {
    const auto game = small_game(pushing, ".*.o\np...");
    const std::string atoms[][2] = {{"win", "win"},
                                    {"player at (0,1)", "has_player(0,1)"},
                                    {"crate at (1,0)", "has_crate(1,0)"},
                                    {"crate at (0,0)", "has_crate(0,0)"}};
    Budget budget;
    std::string model = promela_model(game, LevelId{}, budget);
    std::string runs;
    std::string verdicts;
    for (const std::string_view shape :
         {"[] !0", "<> 0", "[] (3 -> [] !0)", "[] (0 -> [] 0)", "1 U !1", "1 W !1", "[] <> 1",
          "(<> 0) -> (2 U !2)", "(<> [] !3) || (<> [] 3)", "(!2) V (!0)", "0 V 2",
          "([] <> 1) -> ([] !0)"}) {
        std::string texts[2];
        for (const char letter : shape) {
            for (const int side : {0, 1})
                texts[side] += letter >= '0' && letter <= '3'
                                   ? "(" + atoms[letter - '0'][side] + ")"
                                   : std::string{letter};
        }
        const std::string name = "f" + std::to_string(verdicts.size());
        model += "ltl " + name + " { " + texts[1] + " }\n";
        runs += "./pan -a -w10 -N " + name + "; ";
        verdicts += *ask(game, texts[0], Plays::Every).holds ? "errors: 0\n" : "errors: 1\n";
    }
    CHECK_THAT(verdicts, Catch::Contains("0") && Catch::Contains("1"));
    CHECK_THAT(spin_says(model, "", "(" + runs + ") | grep -o 'errors: .'"),
               Catch::EndsWith(verdicts));
}

TEST_CASE("chance and rigid rules are not exported") {
    Budget budget;
    CHECK_THROWS_WITH(promela_model(small_game("random [ flag ] -> [ ]", "pf"), LevelId{}, budget),
                      Catch::Contains("uses chance"));
    CHECK_THROWS_WITH(promela_model(small_game("rigid " + pushing, "p*"), LevelId{}, budget),
                      Catch::Contains("uses rigid"));
}

}  // namespace rulewright::testing

#include <fmt/format.h>

#include "interpreter/puzzlescript/chance.hpp"
#include "render/text.hpp"
#include "search/solve.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::testing {
namespace {

/// The board after the moves, with "won" after it if it is.
std::string after(const Sketch& sketch, const std::string& moves) {
    const auto game = load_sketch(sketch);
    Budget budget;
    const auto play = game->play(LevelId{}, {}, budget);
    play_moves(*play, parse_moves(moves), budget);
    const std::string board = board_text(*game, play->snapshot(), false);
    return board.substr(0, board.size() - 1) + (play->outcome() == Outcome::Won ? " won" : "");
}

/// The shortest solution or the lack of one, on which both engines must agree.
std::string answer(const Sketch& sketch) {
    std::vector<std::string> answers;
    for (const Engine engine : {Engine::Plain, Engine::Fastest}) {
        const Solution found =
            solve(*load_sketch(sketch), LevelId{},
                  {{.algorithm = Algorithm::BreadthFirst}, {.reduce = true, .engine = engine}});
        answers.push_back(found.status == Status::Solved ? format_moves(found.moves)
                          : found.limit                  ? std::string(limit_name(*found.limit))
                                                         : "unsolvable");
    }
    CHECK(answers[0] == answers[1]);
    return answers[1];
}

}  // namespace

TEST_CASE("a checkpoint is not a win, and a restart returns to it") {
    const Sketch sketch{"late [ player target ] -> checkpoint", "po..", "some crate"};
    CHECK(answer(sketch) == "unsolvable");
    CHECK(after(sketch, "RRRS") == ".+..");
}

TEST_CASE("the checkpoint is part of the state when a rule can restart") {
    // Only a restart from the checkpoint runs the start-up rule with the player on the target.
    CHECK(answer({"late [ player target ] -> checkpoint\n[ action player ] -> restart\n"
                  "right [ stationary player | crate ] -> [ player | ]",
                  "p.o*", "no crate", "run_rules_on_level_start"}) == "RRA");
}

TEST_CASE("an input that changes nothing can win") {
    CHECK(answer({"", "p", "some player"}) == "U");
    CHECK(answer({"[ action player ] -> win", "p"}) == "A");
}

TEST_CASE("a restart command can win") {
    CHECK(answer({"[ action player ] -> restart\n[ orthogonal player ] -> cancel", "+.",
                  "all target on player"}) == "A");
}

TEST_CASE("an again turn that changes nothing can win") {
    CHECK(answer({"[ a ] -> win\n[ action player ] -> [ player a ] again", "p"}) == "A");
}

TEST_CASE("a win in the level-start pass is ignored") {
    const Sketch sketch{"[ a ] -> [ b ] win", "pa", "", "run_rules_on_level_start"};
    CHECK(after(sketch, "") == "pb");
    CHECK(answer(sketch) == "unsolvable");
}

TEST_CASE("cancel outranks restart, which outranks the rest") {
    const std::string on_target = "late [ player target ] -> ";
    CHECK(after({on_target + "restart\n" + on_target + "cancel", "p.o"}, "RR") == ".po");
    CHECK(after({on_target + "cancel\n" + on_target + "restart", "p.o"}, "RR") == ".po");
    CHECK(after({on_target + "win\n" + on_target + "restart", "p.o"}, "RR") == "p.o");
    CHECK(answer({on_target + "restart\n" + on_target + "win", "p.o"}) == "unsolvable");
    CHECK(answer({on_target + "win\n" + on_target + "cancel", "p.o"}) == "unsolvable");
}

TEST_CASE("norestart stops the key but not the command, and noundo stops undo") {
    const Sketch sketch{"[ action player ] -> restart", "p..", "", "norestart\nnoundo"};
    CHECK(after(sketch, "RS") == ".p.");
    CHECK(after(sketch, "RZ") == ".p.");
    CHECK(after(sketch, "RA") == "p..");
}

TEST_CASE("undo steps back over moves and restarts, but not over idle moves") {
    CHECK(after({"", "p.."}, "RRRRZ") == ".p.");
    CHECK(after({"", "p.."}, "RRSZ") == "..p");
}

TEST_CASE("require_player_movement spares turns with no input") {
    const Sketch sketch{"[ a ] -> [ b ]", "p#a", "some b",
                        "require_player_movement\nrealtime_interval 1"};
    CHECK(after(sketch, "R") == "p#a");
    CHECK(answer(sketch) == "W");
}

TEST_CASE("again turns that repeat lead nowhere, and ones that only go on prove nothing") {
    const std::string flip =
        "[ a ] -> [ c ]\n[ b ] -> [ a ]\n[ c ] -> [ b ] again\n[ a ] -> again\n";
    CHECK(answer({flip, "pa", "some crate"}) == "unsolvable");
    CHECK(answer({flip + "[ player ] -> [ randomdir player ]", "pa", "some crate"}) ==
          "again-turns");

    Budget budget;
    CHECK_FALSE(load_sketch({flip, "pa"})->play(LevelId{}, {}, budget)->step(Move::Up, budget));
}

TEST_CASE("a rigid group that cannot move is taken back whole") {
    const Sketch sketch{
        "rigid [ > player | crate ] -> [ > player | > crate ]\n"
        "+ rigid [ moving crate | crate ] -> [ moving crate | moving crate ]",
        "p*.\n.*#"};
    CHECK(after(sketch, "R") == "p*.\n.*#");
    CHECK(after({sketch.rules, "p*.\n.*."}, "R") == ".p*\n..*");
}

TEST_CASE("the random stream is RC4's, seven bytes a draw") {
    // The key "Key" gives EB 9F 77 81 B7 34 CA 72 ...
    puzzlescript::Chance chance("Key");
    CHECK(chance.pick(1, 256) == 0x72);
    CHECK(chance.pick(0, 65536) == 0xEB9F);
}

TEST_CASE("200 objects on 30 layers move properly") {
    std::string objects = "background\nblack\n\n";
    std::vector<std::string> layers(30);
    std::string player = "player = o199";
    std::string stack = "p = o199";
    for (std::size_t i = 0; i < 200; ++i) {
        objects += fmt::format("o{}\nred\n\n", i);
        layers[i % 30] += fmt::format("o{} ", i);
        if (i < 170 || i == 199) continue;
        player += fmt::format(" or o{}", i);
        stack += fmt::format(" and o{}", i);
    }
    std::string text = fmt::format(
        "OBJECTS\n\n{}LEGEND\n. = background\n# = o6\n{}\n{}\nSOUNDS\n"
        "COLLISIONLAYERS\nbackground\n",
        objects, player, stack);
    for (const std::string& layer : layers) text += layer + "\n";
    const auto game = load_text(text + "RULES\nWINCONDITIONS\nLEVELS\np#.\n...\n");

    Budget budget;
    const auto play = game->play(LevelId{}, {}, budget);
    play_moves(*play, parse_moves("RD"), budget);
    const Snapshot board = play->snapshot();
    for (std::size_t object = 0; object < board.cells.size(); ++object) {
        const std::string& name = game->info().objects[object].name;
        if (name == "background" || std::stoi(name.substr(1)) < 170) continue;
        // o186 shares its layer with the wall.
        CHECK(board.cells[object] == std::vector{name == "o186" ? Cell{3} : Cell{4}});
    }
    check_world_contract(*game, LevelId{});
}

}  // namespace rulewright::testing

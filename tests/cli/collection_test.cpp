#include <nlohmann/json.hpp>

#include "tests/cli/pseudo_terminal.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

const std::string solved_room = "#######\n#     #\n#  *  #\n#  @  #\n#######\n";
const std::string one_bad_of_three = "5#|#@$.#|5#\n\n6#|#@$.@#|6#\n\n5#|#.$@#|5#\n";

}  // namespace

TEST_CASE("sokoban: a level that starts solved must be disturbed and restored") {
    const std::string game = GENERATE(" room.xsb ", " games/crates.txt --levels room.xsb ");
    const Workspace workspace;
    workspace.write("room.xsb", solved_room);
    const auto answer = [&](const std::string& command, const std::string& flags = "") {
        INFO(command << game << flags);
        return workspace.run("rulewright " + command + game + flags + " --json").json_lines().at(0);
    };
    for (const char* flags :
         {"--algorithm bfs", "--algorithm bfs --engine plain", "--algorithm auto"})
        CHECK(answer("solve", flags)["length"] == 8);
    for (const std::string algorithm : {"best-first", "astar", "mcts", "push"})
        CHECK(answer("solve", "--algorithm " + algorithm)["pushes"].get<int>() >= 2);
    CHECK(answer("solve", "--fewest-pushes")["pushes"] == 2);
    CHECK(answer("measure")["pushes"] == 2);
    for (const std::string moves : {"D", "LR", "LURZD", "LURS", "LURSL"})
        CHECK(answer("run", "--moves " + moves)["outcome"] == "running");
    CHECK(answer("run", "--moves luRurrdL")["outcome"] == "won");
    workspace.write("step.jsonl", R"({"level":1,"moves":"L"})");
    CHECK(workspace
              .run("rulewright replay " + game.substr(0, game.find(" --")) +
                   " step.jsonl --levels room.xsb")
              .exit == 1);
    CHECK(answer("verify", "--exists 'F win'")["moves"].get<std::string>().size() == 8);

    const std::string states = answer("verify")["states"].dump();
    const Ran spin =
        workspace.run("rulewright export promela" + game +
                      "--out m.pml && spin -a m.pml && cc -w -DSAFETY -o pan pan.c && ./pan -w12");
    CHECK_THAT(spin.out,
               Catch::Contains(" " + states + " states, stored") && Catch::Contains("errors: 0"));
}

TEST_CASE("sokoban: a solved level that cannot be restored is unsolvable") {
    const std::string algorithm = GENERATE("bfs", "push");
    const Workspace workspace;
    workspace.write("stuck.xsb", "5#|#@-*#|5#\n\n6#|#@*-2#|6#\n\n5#|#@#*#|5#\n");
    const Ran ran = workspace.run("rulewright solve stuck.xsb --json --algorithm " + algorithm);
    REQUIRE(ran.json_lines().size() == 3);
    for (const nlohmann::json& line : ran.json_lines()) CHECK(line["status"] == "unsolvable");
}

TEST_CASE("sokoban: a PuzzleScript game's own solved level is won by any step") {
    const Workspace workspace;
    workspace.write(
        "game.txt",
        "OBJECTS\n\nBackground .\nblack\n\nTarget\nred\n\nPlayer p\nblue\n\nCrate\nred\n\n"
        "LEGEND\n\n* = Crate and Target\n\nSOUNDS\n\nCOLLISIONLAYERS\n\nBackground\nTarget\n"
        "Player, Crate\n\nRULES\n\n[ > Player | Crate ] -> [ > Player | > Crate ]\n\n"
        "WINCONDITIONS\n\nall Target on Crate\n\nLEVELS\n\n.p*.\n");
    CHECK(workspace.run("rulewright solve game.txt --json").json_lines().at(0)["length"] == 1);
    CHECK(workspace.run("rulewright measure game.txt --json").json_lines().at(0)["moves"] == 1);
}

TEST_CASE("sokoban: a bad level is reported where it is asked for") {
    const std::string game = GENERATE(" set.xsb ", " games/crates.txt --levels set.xsb ");
    const Workspace workspace;
    workspace.write("set.xsb", one_bad_of_three);
    const std::string fault = "set.xsb:3:1: error: level 2 has a second player";
    for (const char* command : {"solve", "verify", "measure"}) {
        const Ran all = workspace.run("rulewright " + (command + game) + "--json");
        INFO(command);
        CHECK(all.exit == 2);
        CHECK_THAT(all.err, Catch::Contains(fault));
        REQUIRE(all.json_lines().size() == 2);
        CHECK(all.json_lines()[1]["level"] == 3);
    }
    for (const char* command : {"solve", "run", "render --out x.png", "export promela"}) {
        const std::string line = "rulewright " + (command + game);
        INFO(line);
        const Ran good = workspace.run(line + "--level 3");
        CHECK(good.exit == 0);
        CHECK_THAT(good.err, !Catch::Contains("error"));
        const Ran bad = workspace.run(line + "--level 2");
        CHECK(bad.exit == 2);
        CHECK_THAT(bad.err, Catch::Contains(fault));
    }
    CHECK(workspace.run("rulewright check" + game).exit == 2);
}

TEST_CASE("sokoban: play passes a bad level, and wins a solved one only when it is restored") {
    const Workspace workspace;
    workspace.write("set.xsb", one_bad_of_three + '\n' + solved_room);
    PseudoTerminal terminal(workspace, "NO_COLOR=1 rulewright play set.xsb");
    terminal.expect("Level 1 of 4");
    terminal.type("n");
    terminal.expect("second player");
    terminal.type("nnawdwddsa");
    terminal.expect("You won!");
    terminal.type("q");
    terminal.expect("level 4: won by LURURRDL");
}

TEST_CASE("an evolved game can be given to --levels") {
    const auto [game, file] = GENERATE(table<std::string, std::string>({
        {"games/crates.txt", "out/01.txt"},
        {"games/warehouse.xsb", "out/01.xsb"},
        {"games/vgdl/holes.txt", "out/01.txt"},
        {"games/platformer/meadow.txt", "out/01.txt"},
    }));
    const Workspace workspace;
    INFO(game);
    REQUIRE(workspace
                .run("rulewright evolve levels " + game +
                     " --length 12 --generations 3 --count 1 --out out")
                .exit == 0);
    const std::string borrowed = game + " --levels " + file;
    CHECK(workspace.run("rulewright run --json " + borrowed).json_lines().at(0) ==
          workspace.run("rulewright run --json " + file).json_lines().at(0));
    CHECK(workspace.run("rulewright replay " + game + " out/01.solutions.jsonl --levels " + file)
              .exit == 0);
}

TEST_CASE("a game's levels are borrowed by the names of their objects") {
    const Workspace workspace;
    const auto write_game = [&](const std::string& box) {
        workspace.write("other.txt",
                        "OBJECTS\n\nBackground\nblack\n\nTarget\nred\n\nPlayer\nblue\n\n" + box +
                            "\nred\n\nLEGEND\n\n# = Background\n. = " + box +
                            "\nx = Player and Target\np = Target\n* = " + box +
                            "\n\nSOUNDS\n\nCOLLISIONLAYERS\n\nBackground\nTarget\nPlayer, " + box +
                            "\n\nRULES\n\n[ > Player | " + box + " ] -> [ > Player | > " + box +
                            " ]\n\nWINCONDITIONS\n\nall Target on " + box +
                            "\n\nLEVELS\n\nx.#*p\n");
    };
    write_game("Crate");
    const std::string game = GENERATE("games/crates.txt", "games/warehouse.xsb --lenient");
    nlohmann::json objects = workspace.run("rulewright run " + game + " --levels other.txt --json")
                                 .json_lines()
                                 .at(0)["objects"];
    objects.erase("background");
    CHECK(objects == nlohmann::json::parse(R"({"target":[0,4],"player":[0],"crate":[1,3]})"));

    write_game("Barrel");
    const Ran ran = workspace.run("rulewright run games/crates.txt --levels other.txt");
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains("\"barrel\""));
}

}  // namespace rulewright::testing

#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

/// Level 1 is solvable, level 2 is not, and level 3 is too large to finish.
void write_three_levels(const Workspace& here) {
    here.write(
        "three.txt",
        sketch_text({"[ > solid | crate ] -> [ > solid | > crate ]",
                     "p*o\n\npo*\n\n*........o\n.*.*.*.*..\n....p.....\n.*.*.*....\nooooooo...",
                     "all target on crate"}));
}

}  // namespace

TEST_CASE("solve's exit status tells a proof from a limit") {
    const Workspace here;
    write_three_levels(here);
    const std::string solve = "rulewright solve three.txt --max-states 2000 --json ";
    CHECK(here.run(solve + "--level 1").exit == 0);
    CHECK(here.run(solve + "--level 1,3").exit == 3);
    CHECK(here.run(solve + "--level 4").exit == 2);
    const Ran all = here.run(solve);
    CHECK(all.exit == 1);
    const auto lines = all.json_lines();
    REQUIRE(lines.size() == 3);
    CHECK(lines[0]["moves"] == "R");
    CHECK(lines[1]["status"] == "unsolvable");
    CHECK(lines[2]["limit"] == "states");
}

TEST_CASE("Ctrl-C keeps the finished levels and says what was learnt") {
    const Workspace here;
    write_three_levels(here);
    const Ran ran = here.run(
        "rulewright solve three.txt --threads 1 --json >lines & "
        "until grep -qs unsolvable lines; do sleep 0.05; done; sleep 0.3; kill -INT $!; wait $!; "
        "status=$?; cat lines; exit $status");
    CHECK(ran.exit == 130);
    const auto lines = ran.json_lines();
    REQUIRE(lines.size() == 3);
    CHECK(lines[2]["limit"] == "interrupt");
    CHECK(lines[2].contains("none_within"));
}

TEST_CASE("solve takes several files, and goes on past a bad one") {
    const Workspace here;
    const Ran ran = here.run(
        "rulewright solve games/curling.txt missing.txt games/magnet.txt --level 1 --report "
        "r.html");
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains("missing.txt"));
    CHECK_THAT(ran.out, Catch::Contains("2 solved, 0 unsolvable, 0 unknown"));
    CHECK_THAT(here.read("r.html"), Catch::Contains("Magnet"));
    CHECK_THAT(here.read("r.html"), Catch::Contains("COLLISIONLAYERS"));
}

TEST_CASE("replay accepts what solve prints, and nothing that does not win") {
    const Workspace here;
    CHECK(
        here.run(
                "rulewright solve games/curling.txt --json | rulewright replay games/curling.txt -")
            .exit == 0);
    here.write("wrong.jsonl", R"({"level":1,"moves":"U"})");
    const Ran ran = here.run("rulewright replay games/curling.txt wrong.jsonl --json");
    CHECK(ran.exit == 1);
    CHECK(ran.out == "{\"level\":1,\"won\":false}\n");
}

TEST_CASE("run traces, explains, and stops when the level ends") {
    const Workspace here;
    write_three_levels(here);
    const auto lines =
        here.run("rulewright run - --moves lRL --trace --json <three.txt").json_lines();
    REQUIRE(lines.size() == 3);
    CHECK(lines[2]["outcome"] == "won");
    CHECK(lines[2]["objects"]["crate"] == nlohmann::json{2});
    const Ran explained = here.run("rulewright run three.txt --moves R --explain");
    CHECK_THAT(explained.out, Catch::Contains(": [ > solid | crate ] -> ") &&
                                  Catch::Contains("(1,0) [crate] -> [right crate]"));
}

TEST_CASE("an endless again ends with a message, and a game's text cannot steer the terminal") {
    const Workspace here;
    here.write(
        "endless.txt",
        sketch_text({"[ a ] -> [ c ]\n[ b ] -> [ a ]\n[ c ] -> [ b ]\n[ mark ] -> again", "pa"}));
    const Ran endless = here.run("rulewright run endless.txt --moves U");
    CHECK(endless.exit == 3);
    CHECK_THAT(endless.err, Catch::Contains("`again`"));

    here.write("loud.txt", sketch_text({"[ player ] -> message hi\x1b[2J", "p"}));
    CHECK_THAT(here.run("rulewright run loud.txt --moves U --explain").out,
               Catch::Contains("message: hi") && !Catch::Contains("\x1b"));
}

TEST_CASE("solve says when a game has warnings, which may be why it is unsolvable") {
    const Workspace here;
    here.write("open.txt", sketch_text({"[ > player | crate ] -> [ > player | > crate", "p*o",
                                        "all target on crate"}));
    const Ran ran = here.run("rulewright solve open.txt");
    CHECK(ran.exit == 1);
    CHECK_THAT(ran.err, Catch::Contains("warning"));
}

TEST_CASE("a repair does not just delete the puzzle") {
    const Workspace here;
    here.write("stuck.txt",
               sketch_text({"[ > player | crate ] -> [ > player | > crate ]",
                            "#######\n#*##..#\n#######\n#p..o.#\n#######", "all crate on target"}));
    REQUIRE(
        here.run("rulewright evolve levels stuck.txt --repair --generations 10 --out fixed").exit ==
        0);
    CHECK(here.run("rulewright run fixed/01.txt --json")
              .json_lines()
              .at(0)["objects"]
              .contains("crate"));
}

TEST_CASE("bench counts the same nodes on every engine") {
    const auto lines = Workspace().run("rulewright bench --time 1ms --json").json_lines();
    REQUIRE(lines.size() >= 2);
    for (const auto& line : lines) CHECK(line["nodes"] == lines[0]["nodes"]);
    CHECK(lines[0]["nodes"] > 10'000);
}

}  // namespace rulewright::testing

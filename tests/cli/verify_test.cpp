#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("verify answers in JSON and by its exit") {
    const auto [words, exit, expected] = GENERATE(table<std::string, int, std::string>({
        {"crates.txt", 1,
         R"({"class":"nonviable","states":326,"states_reaching_goal":128,"stuck":"RR"})"},
        {"crates.txt --without D", 1, R"({"class":"inviable","solution":null})"},
        {"crates.txt --max-moves 8", 1, R"({"class":"inviable"})"},
        {"crates.txt --max-states 5", 3,
         R"({"class":"unknown","limit":"states","complete":false})"},
        {"crates.txt --ltl 'G (win -> pushes >= 3)'", 0, R"({"holds":true,"moves":null})"},
        {"crates.txt --ltl 'F win'", 1,
         R"({"holds":false,"moves":"","loop":"UD","shortest":true})"},
        {"crates.txt --exists 'F win' --max-moves 9", 0, R"({"holds":true,"moves":"URRDLULDD"})"},
        {"crates.txt --exists 'F win' --max-states 5", 3, R"({"holds":null,"limit":"states"})"},
        {"vgdl/maze.txt", 0, R"({"class":"viable","ignored_move_limit":2001})"},
        {"platformer/chasm.txt --reduce", 1, R"({"class":"inviable","states_reaching_goal":0})"},
    }));
    const Ran ran = Workspace().run("rulewright verify --level 1 --json games/" + words);
    INFO(words << ran.err);
    CHECK(ran.exit == exit);
    const nlohmann::json line = ran.json_lines().at(0);
    const nlohmann::json wanted = nlohmann::json::parse(expected);
    for (const auto& [key, value] : wanted.items()) CHECK(line.at(key) == value);
}

TEST_CASE("verify tells of every level in words, and writes a report") {
    const Workspace workspace;
    const Ran ran =
        workspace.run("rulewright verify games/crates.txt --level 1-2 --report out/page.html");
    CHECK_THAT(ran.out, Catch::StartsWith("level 1: nonviable") &&
                            Catch::Contains("level 2: nonviable") &&
                            Catch::Contains("198 (60.7%)"));
    CHECK_THAT(workspace.read("out/page.html"), Catch::Contains("Where players get stuck"));
    CHECK_THAT(workspace.read("out/page.html"), Catch::Contains("COLLISIONLAYERS"));
    CHECK_THAT(workspace.run("rulewright verify games/platformer/chasm.txt").out,
               Catch::Contains("ahead is a gap"));
    CHECK_THAT(workspace.run("rulewright verify games/dungeons/oubliette.xml").out,
               Catch::Contains("rooms never reached") && Catch::Contains("] go from "));
}

TEST_CASE("export promela takes - for standard output") {
    const Workspace workspace;
    CHECK_THAT(workspace.run("rulewright export promela games/crates.txt --out -").out,
               Catch::Contains("proctype"));
}

TEST_CASE("verify and export promela refuse bad requests") {
    const auto [command, cause] = GENERATE(table<std::string, std::string>({
        {"verify games/crates.txt --ltl 'G (win'", "--ltl:1:3"},
        {"verify games/crates.txt --ltl win --exists win", "not both"},
        {"verify games/crates.txt --ltl win --reduce", "--reduce"},
        {"verify games/crates.txt --without Q", "cannot leave out \"Q\""},
        {"export promela games/vgdl/maze.txt", "only PuzzleScript"},
    }));
    const Ran ran = Workspace().run("rulewright " + command);
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains(cause));
}

}  // namespace rulewright::testing

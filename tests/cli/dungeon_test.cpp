#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("generate dungeon writes maps of its class, whatever the threads") {
    const Workspace workspace;
    const std::string command = "rulewright generate dungeon --class nonviable --count 3 --json ";
    CHECK(workspace.run(command + "--out a --threads 1 --report a.html").exit == 0);
    CHECK_THAT(workspace.run(command + "--out b --threads 2").out, Catch::Contains("b/03.xml"));
    CHECK(workspace.read("a/03.xml") == workspace.read("b/03.xml"));
    CHECK(workspace.read("a/03.xml") != workspace.read("a/02.xml"));
    CHECK_THAT(workspace.read("a.html"), Catch::Contains("03.xml"));
    CHECK_THAT(workspace.run("rulewright verify a/03.xml --json").out,
               Catch::Contains(R"("class":"nonviable")"));
    CHECK(workspace.run(command + "--out one.xml").exit == 2);
}

TEST_CASE("export writes dungeons, pruned if asked") {
    const Workspace workspace;
    const std::string map = " games/dungeons/oubliette.xml";
    CHECK_THAT(workspace.run("rulewright export dot" + map).out, Catch::Contains("Attic"));
    CHECK_THAT(workspace.run("rulewright export dungeon --prune" + map).out,
               Catch::Contains("Garden") && !Catch::Contains("Attic"));
    CHECK(workspace.run("rulewright export pnml --out net.pnml" + map).exit == 0);
    CHECK(workspace.run("rulewright check net.pnml").exit == 0);
    CHECK_THAT(workspace.run("rulewright export dungeon net.pnml").err,
               Catch::Contains("is a net"));
    CHECK(workspace.run("rulewright export pnml games/platformer/meadow.txt").exit == 2);
}

}  // namespace rulewright::testing

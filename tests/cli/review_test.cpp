#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("review: a line for the game, a line for each level, and a page") {
    const Workspace workspace;
    const Ran ran = workspace.run(
        "rulewright review games/crates.txt --level 1,2 --time 10m --json --report page.html");
    CHECK(ran.exit == 0);
    const std::vector<nlohmann::json> lines = ran.json_lines();
    REQUIRE(lines.size() == 3);
    CHECK(lines[0]["mechanics"][0]["name"] == "push crate");
    CHECK(lines[0]["mechanics"][0]["first_needed"] == 1);
    CHECK(lines[0]["order"].size() == 2);
    CHECK(lines[2]["level"] == 2);
    CHECK(lines[2]["needs"] == nlohmann::json::array({1}));
    CHECK(lines[2]["same_as"].is_null());
    CHECK_THAT(workspace.read("page.html"), Catch::Contains("Mechanics by level"));
}

TEST_CASE("review: a solutions file that is wrong says where") {
    const auto [line, exit, words] = GENERATE(table<std::string, int, std::string>({
        {R"({"level":1,"moves":"UU"})", 1, "Your solution of level 1 does not win."},
        {R"({"level":9,"moves":"UU"})", 2, "mine.jsonl:1"},
        {R"({"level":1,"moves":"Q"})", 2, "mine.jsonl:1"},
        {R"({"level":1,"moves":"U","seed":"7"})", 2, "--seed 7"},
    }));
    const Workspace workspace;
    workspace.write("mine.jsonl", line);
    const Ran ran =
        workspace.run("rulewright review games/crates.txt --level 1 --solutions mine.jsonl");
    CHECK(ran.exit == exit);
    CHECK_THAT(ran.out + ran.err, Catch::Contains(words));
}

TEST_CASE("diff: a broken level fails the run") {
    const Workspace workspace;
    const Ran ran = workspace.run(
        "grep -v '> Crate' games/crates.txt | rulewright diff games/crates.txt - --level 2 --json");
    CHECK(ran.exit == 1);
    CHECK(ran.json_lines().at(0)["change"] == "broken");
    CHECK(workspace.run("rulewright diff games/warehouse.xsb games/warehouse.xsb").exit == 0);
}

}  // namespace rulewright::testing

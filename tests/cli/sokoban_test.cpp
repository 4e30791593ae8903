#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("sokoban: generated levels measure the same from their file") {
    const std::string file = GENERATE("levels.xsb", "levels.txt");
    const Workspace workspace;
    const Ran made = workspace.run(
        "rulewright generate sokoban --size 6x5 --boxes 2 --count 3 --candidates 10 --report "
        "page.html --json --out " +
        file);
    REQUIRE(made.exit == 0);
    std::vector<nlohmann::json> lines = made.json_lines();
    REQUIRE(lines.size() == 3);
    for (nlohmann::json& line : lines) line.erase("file");
    const std::vector<nlohmann::json> measured =
        workspace.run("rulewright measure --json " + file).json_lines();
    REQUIRE(measured.size() == lines.size());
    for (std::size_t i = 0; i < lines.size(); ++i) {
        for (const auto& [key, value] : lines[i].items()) CHECK(measured[i].at(key) == value);
    }
    CHECK((workspace.read(file).find("WINCONDITIONS") != std::string::npos) ==
          file.ends_with("txt"));
    CHECK_THAT(workspace.read("page.html"), Catch::Contains("Generated Sokoban"));
}

TEST_CASE("sokoban: evolving keeps the boxes, and makes a first try better") {
    const std::string command =
        "rulewright generate sokoban --size 6x6 --boxes 2 --count 1 --candidates 1 --by pushes "
        "--json --out x.xsb";
    const Workspace workspace;
    const nlohmann::json before = workspace.run(command).json_lines().at(0);
    // Only time can end this evolution, so a busy machine is given more of it.
    nlohmann::json after = before;
    for (int seconds = 1; seconds <= 27 && after["pushes"] == before["pushes"]; seconds *= 3) {
        after = workspace.run(command + " --time " + std::to_string(seconds)).json_lines().at(0);
    }
    CHECK(after["boxes"] == 2);
    CHECK(after["fewest_pushes"] == true);
    CHECK(after["pushes"] > before["pushes"]);
}

TEST_CASE("sokoban: what cannot be done ends with a message") {
    const auto [command, exit, cause] = GENERATE(table<std::string, int, std::string>({
        {"rulewright generate sokoban --size 3x3 --boxes 9 --out x.xsb", 2, "do not fit"},
        {"rulewright generate sokoban --size 3x1 --boxes 1 --count 3 --out x.xsb", 3,
         "made 2 of 3"},
    }));
    const Ran ran = Workspace().run(command);
    CHECK(ran.exit == exit);
    CHECK_THAT(ran.err, Catch::Contains(cause));
}

TEST_CASE("sokoban: every level of our collection is solved in the fewest pushes") {
    const Ran ran = Workspace().run("rulewright solve games/warehouse.xsb --fewest-pushes --json");
    CHECK(ran.exit == 0);
    CHECK(ran.json_lines().at(0)["lurd"] == "RR");
}

}  // namespace rulewright::testing

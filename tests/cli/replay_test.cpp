#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("replay takes only the moves that the game offers, and run takes all") {
    const auto [prelude, moves, refused] = GENERATE(table<std::string, std::string, std::string>({
        {"", "ALZSR", ""},
        {"realtime_interval 1", "WR", ""},
        {"", "WR", "move 1 is W (wait)"},
        {"noaction", "UAR", "move 2 is A (action)"},
        {"noundo", "ZR", "move 1 is Z (undo)"},
        {"norestart", "SR", "move 1 is S (restart)"},
    }));
    const Workspace workspace;
    workspace.write(
        "game.txt",
        prelude +
            "\n\nOBJECTS\n\nBackground .\nblack\n\nExit e\nred\n\nPlayer p\nblue\n\n"
            "LEGEND\n\nSOUNDS\n\nCOLLISIONLAYERS\n\nBackground\nExit\nPlayer\n\nRULES\n\n"
            "WINCONDITIONS\n\nall Player on Exit\n\nLEVELS\n\npe\n");
    workspace.write("moves.jsonl", R"({"level":1,"moves":")" + moves + "\"}\n");
    const Ran ran = workspace.run("rulewright replay game.txt moves.jsonl --json");
    const nlohmann::json line = ran.json_lines().at(0);
    CHECK(ran.exit == (refused.empty() ? 0 : 1));
    CHECK(line["won"] == refused.empty());
    CHECK(line.value("refusal", "") ==
          (refused.empty() ? "" : refused + ", which this game does not offer"));
    CHECK(workspace.run("rulewright run game.txt --json --moves " + moves)
              .json_lines()
              .at(0)["outcome"] == "won");
}

TEST_CASE("replay passes over unsolved levels, and refuses a status that it does not know") {
    const auto [status, exit] = GENERATE(table<std::string, int>(
        {{"unknown", 0}, {"unsolvable", 0}, {"solved", 1}, {"Solved", 2}, {"", 2}}));
    const Workspace workspace;
    workspace.write("level.xsb", "7#|#@$2-.#|7#\n");
    workspace.write("moves.jsonl", R"({"level":1,"moves":"3R"})"
                                   "\n"
                                   R"({"level":1,"moves":"L","status":")" +
                                       status + "\"}\n");
    const Ran ran = workspace.run("rulewright replay level.xsb moves.jsonl");
    CHECK(ran.exit == exit);
    if (exit == 2) CHECK_THAT(ran.err, Catch::Contains("moves.jsonl:2:1: error: \"status\""));
}

}  // namespace rulewright::testing

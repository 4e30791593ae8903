#include <algorithm>
#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("bad usage exits with 2 and names the cause") {
    const auto [command, cause] = GENERATE(table<std::string, std::string>({
        {"rulewright slove x", "did you mean \"solve\""},
        {"rulewright evolve x", "only levels, rules, game"},
        {"rulewright solve games/crates.txt --levels 2", "did you mean --level 2"},
        {"cp games/crates.txt a && rulewright solve a --report ./a", "is the input"},
        {"rulewright check", "GAME"},
        {"rulewright check missing.txt", "missing.txt"},
        {"rulewright check missing.txt --format vgld", "did you mean \"vgdl\""},
    }));
    const Ran ran = Workspace().run(command);
    CHECK(ran.exit == 2);
    CHECK_THAT(ran.err, Catch::Contains(cause));
}

TEST_CASE("a fault that every level shares is told once") {
    const Ran ran = Workspace().run("rulewright solve games/crates.txt --without X");
    CHECK(ran.exit == 2);
    CHECK(std::ranges::count(ran.err, '\n') == 1);
}

TEST_CASE("help is also a command") {
    const std::string command = GENERATE("", "solve", "evolve", "evolve levels");
    const Workspace folder;
    const Ran ran = folder.run("rulewright help " + command);
    CHECK(ran.exit == 0);
    CHECK_THAT(ran.out, Catch::Contains("Usage: rulewright " + command));
}

TEST_CASE("solve reduces states and verify does not, unless told otherwise") {
    const Workspace folder;
    const auto states = [&](const std::string& command) {
        const Ran ran = folder.run("rulewright " + command + " games/platformer/meadow.txt --json");
        return ran.json_lines().at(0).at("states").get<int>();
    };
    CHECK(states("verify --reduce") < states("verify"));
    CHECK(states("verify --reduce --no-reduce") == states("verify"));
    CHECK(states("solve --algorithm bfs") < states("solve --algorithm bfs --no-reduce"));
    CHECK(states("solve --algorithm bfs") == states("solve --algorithm bfs --no-reduce --reduce"));
}

TEST_CASE("output goes through a symbolic link") {
    const std::string command =
        GENERATE("generate dungeon", "export dungeon games/dungeons/crypt.xml");
    const Workspace folder;
    folder.write("real.xml", "");
    REQUIRE(
        folder.run("ln -s real.xml link.xml && rulewright " + command + " --out link.xml").exit ==
        0);
    CHECK(std::filesystem::is_symlink(folder.path("link.xml")));
    CHECK(folder.run("rulewright check real.xml").exit == 0);
}

TEST_CASE("generate keeps each file that it would have written over") {
    const auto [kind, file] = GENERATE(table<std::string, std::string>({
        {"sokoban --size 5x5 --boxes 1 --count 1 --candidates 2", "mine.xsb"},
        {"maze --size 5x5 --count 1", "mine.txt"},
        {"dungeon", "mine.xml"},
    }));
    const Workspace folder;
    const std::string command = "rulewright generate " + kind + " --out " + file;
    folder.write(file, "my work");
    CHECK_THAT(folder.run(command).err, Catch::Contains(file + ".~1~"));
    CHECK_THAT(folder.run(command).err, !Catch::Contains(".~"));
    folder.write(file, "more work");
    CHECK(folder.run(command).exit == 0);
    CHECK(folder.read(file + ".~1~") == "my work");
    CHECK(folder.read(file + ".~2~") == "more work");
    CHECK(folder.run("rulewright solve " + file).exit == 0);
}

}  // namespace rulewright::testing

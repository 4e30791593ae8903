#include <filesystem>
#include <nlohmann/json.hpp>

#include "tests/cli/pseudo_terminal.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

TEST_CASE("limits: threads that cannot run take no share of the memory") {
    const Workspace here;
    // On one core, these give the same results or else 1,024 threads have split the memory.
    const std::string one_core = "taskset -c \"$(taskset -cp $$ | sed 's/.*[ ,-]//')\" rulewright ";
    const std::string words = GENERATE(
        "solve $(yes games/crates.txt | head -200) --level 3 --algorithm bfs --memory 60M",
        "generate maze --size 40x40 --count 2 --out m --memory 8M",
        "generate sokoban --size 6x6 --boxes 2 --count 2 --candidates 2 --out s --memory 8M");
    INFO(words);
    CHECK(here.run(one_core + words + " --threads 1").exit == 0);
    CHECK(here.run(one_core + words + " --threads 1024").exit == 0);
}

TEST_CASE("limits: what would not fit in the memory is not made") {
    const std::string words =
        GENERATE("generate maze --size 500x500 --out big", "generate race --size 500x500 --out big",
                 "render games/crates.txt --scale 100 --out big.gif",
                 "render games/crates.txt --scale 100 --out big.png");
    const Workspace here;
    const Ran ran = here.run("rulewright " + words + " --memory 40M");
    CHECK(ran.exit == 3);
    CHECK_THAT(ran.err, Catch::Contains("--memory"));
    CHECK(here.run("ls").out == "games\n");
}

TEST_CASE("limits: the maps that a report holds count against the memory") {
    const Workspace here;
    const std::string command =
        "rulewright generate dungeon --keys 0 --one-way 0 --count 60 --memory 8M --out maps";
    CHECK(here.run(command).exit == 0);
    const Ran ran = here.run(command + " --report maps.html");
    CHECK(ran.exit == 3);
    CHECK_THAT(ran.err, Catch::Contains("--memory"));
    CHECK_THAT(here.read("maps.html"), Catch::Contains("maps/01.xml"));
}

TEST_CASE("limits: the time is for drawing too") {
    const std::string file = GENERATE("a.gif", "a.png");
    const Workspace here;
    const Ran ran =
        here.run("rulewright render games/crates.txt --moves RL --time 1e-9 --out " + file);
    CHECK(ran.exit == 3);
    CHECK_THAT(ran.err, Catch::Contains("--time"));
    CHECK_FALSE(std::filesystem::exists(here.path(file)));
}

TEST_CASE("limits: repeated signals are one request to stop, and finished work is saved") {
    const std::string signal = GENERATE("TERM", "INT");
    const Workspace here;
    // The report goes into a pipe that is read only at the end, so the program outlives the
    // signals.
    const Ran ran = here.run(
        "mkfifo page; rulewright solve games/crates.txt --level 1 --report page > lines & "
        "until grep -qs solved lines; do sleep 0.05; done; "
        "for pause in 0 0.1 1.1; do sleep $pause; kill -" +
        signal +
        " $!; done; "
        "timeout 30 cat page > saved; wait $!");
    CHECK((ran.exit == 0 || ran.exit == 130));
    CHECK_THAT(here.read("saved"), Catch::Contains("</html>"));
}

TEST_CASE("limits: Ctrl-C again, after a wait, ends a program that cannot finish") {
    const Workspace here;
    here.run("mkfifo page");
    PseudoTerminal terminal(here,
                            "timeout --foreground -s KILL 30 rulewright solve games/crates.txt "
                            "--level 1 --report page");
    terminal.expect("solved");
    for (int presses = 0; presses < 3; ++presses) {
        terminal.type("\x03");
        here.run("sleep 0.7");
    }
    CHECK(terminal.finish() == 130);
}

}  // namespace
}  // namespace rulewright::testing

#include <nlohmann/json.hpp>

#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

TEST_CASE("words: a list may stand before the game") {
    const auto [before, after] = GENERATE(table<std::string, std::string>({
        {"verify --set goal=Stairs net.pnml --threads 1",
         "verify net.pnml --set goal=Stairs --threads 1"},
        {"verify --set=goal=Stairs net.pnml --threads 1",
         "verify net.pnml --set goal=Stairs --threads 1"},
        {"verify --set goal=Stairs - --threads 1 < net.pnml",
         "verify net.pnml --set goal=Stairs --threads 1"},
        {"verify --levels a.xsb b.xsb crates.txt --threads 1",
         "verify crates.txt --levels a.xsb b.xsb --threads 1"},
        {"verify --levels a.xsb b.xsb -- crates.txt --threads 1",
         "verify crates.txt --levels a.xsb b.xsb --threads 1"},
        {"verify --levels a.xsb crates.txt --without U D",
         "verify crates.txt --levels a.xsb --without U D"},
        {"verify --without U D crates.txt --levels a.xsb b.xsb",
         "verify crates.txt --levels a.xsb b.xsb --without U D"},
        {"replay --levels a.xsb crates.txt right.jsonl --json",
         "replay crates.txt right.jsonl --levels a.xsb --json"},
        {"replay --levels a.xsb crates.txt --json right.jsonl",
         "replay crates.txt right.jsonl --levels a.xsb --json"},
        {"evolve levels --keep wall player crates.txt --generations 2 --out x && rm -r x",
         "evolve levels crates.txt --keep wall player --generations 2 --out x"},
    }));
    const Workspace here;
    here.write("a.xsb", "#####\n#@$.#\n#####\n");
    here.write("b.xsb", "######\n#@$ .#\n######\n");
    here.write("right.jsonl", R"({"level":1,"moves":"R"})");
    here.run("cp games/crates.txt . && rulewright export pnml games/dungeons/crypt.xml > net.pnml");
    INFO(before);
    const Ran first = here.run("rulewright " + before);
    const Ran second = here.run("rulewright " + after);
    INFO(first.err);
    CHECK(second.exit != 2);
    CHECK(first.exit == second.exit);
    CHECK(first.out == second.out);
}

TEST_CASE("words: several games may follow a list, and a misspelt one is named") {
    const Workspace here;
    const Ran ran = here.run(
        "rulewright solve --without U D games/crates.txt games/magnet.txt --level 1 --json");
    REQUIRE(ran.json_lines().size() == 2);
    CHECK(ran.json_lines()[0]["game"] == "games/crates.txt");
    CHECK(ran.json_lines()[1]["game"] == "games/magnet.txt");
    CHECK_THAT(here.run("rulewright verify --set goal=Vault typo.pnml --without U D").err,
               Catch::Contains("typo.pnml: ") && Catch::Contains("cannot open"));
    CHECK_THAT(here.run("rulewright verify --set goal=Vault").err, Catch::Contains("GAME"));
}

TEST_CASE("words: a file's name is taken as it is") {
    const std::string name = GENERATE("[a,b]", "[2024] pack [final]", "[[aa]]", "[]", " a", "a=b");
    const Workspace here;
    here.write(name, "#####\n#@$.#\n#####\n");
    const std::string quoted = "'" + name + "'";
    for (const std::string& words :
         {"solve " + quoted, "check " + quoted, "solve games/crates.txt --levels " + quoted}) {
        INFO(words);
        CHECK(here.run("rulewright " + words).exit == 0);
    }
    CHECK(
        here.run("mv " + quoted + " ./-x && rulewright solve --report " + quoted + " -- -x").exit ==
        0);
    CHECK_THAT(here.read(name), Catch::Contains("Rulewright report"));
}

}  // namespace
}  // namespace rulewright::testing

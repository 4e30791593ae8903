#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {

TEST_CASE("generate race writes a game whose solutions replay") {
    const Workspace folder;
    const std::string generate = "rulewright generate race --size 9x7 --out races ";
    REQUIRE(folder.run(generate + "--count 12 --report races.html --json > found.jsonl").exit == 0);
    CHECK(folder.run("rulewright replay races/race.txt found.jsonl").exit == 0);
    CHECK(folder.read("races/race_lvl11.txt").starts_with("wwwwwwwwwww\n"));
    CHECK_THAT(folder.read("races.html"), Catch::Contains("Generated races"));
    CHECK_THAT(folder.run(generate + "--count 10").err, Catch::Contains("from before this run"));
    CHECK_THAT(folder.run("rulewright check races/race.txt --json").out,
               Catch::Contains(R"("levels":10)"));
    CHECK(folder.read("races/race_lvl11.txt.~1~").starts_with("wwwwwwwwwww\n"));
}

TEST_CASE("generate maze keeps what it made of a request that cannot be met") {
    const Workspace folder;
    const Ran ran =
        folder.run("rulewright generate maze --size 3x3 --count 999 --puzzlescript --out m.txt");
    CHECK(ran.exit == 3);
    CHECK_THAT(ran.err, Catch::Contains("of 999 levels were made"));
    CHECK(folder.run("rulewright solve m.txt").exit == 0);
}

}  // namespace rulewright::testing

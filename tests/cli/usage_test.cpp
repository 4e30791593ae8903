#include <catch2/catch.hpp>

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

}  // namespace rulewright::testing

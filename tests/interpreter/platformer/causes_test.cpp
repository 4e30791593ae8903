#include <algorithm>

#include "interpreter/load.hpp"
#include "interpreter/platformer/obstacle.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::platformer {
namespace {

/// Rows are separated by `/`. The format is told from the content.
Loaded load_rows(std::string rows, const std::vector<std::string>& settings = {}) {
    std::ranges::replace(rows, '/', '\n');
    return load({"level", rows}, {.settings = settings});
}

/// Empty if nothing stops the player.
std::string cause_in(const std::string& rows, const std::vector<std::string>& settings = {},
                     const std::string& without = "") {
    const Loaded loaded = load_rows(rows, settings);
    if (!loaded.game) throw InputError(loaded.diagnostics);
    Budget budget;
    const auto obstacle = find_obstacle(*loaded.game, LevelId{}, parse_moves(without), budget);
    return obstacle ? obstacle->words_with_advice() : "";
}

}  // namespace

TEST_CASE("Mario levels may have path marks, or # for ground") {
    const Loaded marked = load_rows("--xxx--/xxx-xxx/XXX-XXX");
    REQUIRE(marked.game);
    CHECK(marked.diagnostics.at(0).at == Position{1, 3});
    CHECK(cause_in("--xxx--/xxx-xxx/XXX-XXX").empty());
    CHECK(cause_in("-------/---##--/-------/#######").empty());
    CHECK(cause_in("--------/--------/--pP-e-c/###-####", {"enemies=ignore"}).empty());
    CHECK(detect_format({"", "#####\n#@*-#\n#####\n"}) != Format::Platformer);
    CHECK_THAT(load_rows("-M--/--[]/--pP/####").diagnostics.at(0).message,
               Catch::Contains("Multi-layer"));
}

TEST_CASE("a platformer's guessed start avoids a pocket, or is named as the cause") {
    CHECK(cause_in("-------/SSS----/-S-----/XXXXXXX").empty());
    const std::string hall = "---------/SSSSSS---/-----S---/XXXXXXXXX";
    CHECK(cause_in(hall) ==
          "no play lands beyond column 5 (row 3): solid tiles wall the guessed start at column 1 "
          "(row 3) off from the exit, and the model has no pipes to enter or bricks to break; the "
          "level has no M, so its start is a guess: try --set start-column=1 --set start-row=1");
    CHECK(cause_in(hall, {"start-column=1", "start-row=1"}).empty());
    CHECK(cause_in(hall, {"start-column=7"}).empty());
    CHECK_THAT(load_rows(hall, {"start-row=2"}).diagnostics.at(0).message,
               Catch::Contains("no free tile"));
}

TEST_CASE("a platformer's obstacle comes with the setting that would clear it") {
    const std::string ledge = "--------/-----XXX/-----XXX/M----XXX/X----XXX";
    CHECK_THAT(cause_in(ledge), Catch::EndsWith("the next ledge is 5 tiles across and 3 up; try "
                                                "--set high-jump-length=5"));
    CHECK(cause_in(ledge, {"high-jump-length=5"}).empty());
    CHECK_THAT(cause_in("---/-X-/-X-/-X-/-X-/MX-/XXX"),
               Catch::EndsWith("try --set high-jump-height=5"));
    CHECK_THAT(cause_in("M-g-/XXXX"), Catch::EndsWith("try --set enemies=ignore"));
    CHECK_THAT(cause_in("M-------/X-----XX", {}, "JK"), Catch::EndsWith("try allowing every move"));
    CHECK_THAT(cause_in("-X-/MX-/XXX"), Catch::EndsWith("bricks to break"));
}

}  // namespace rulewright::platformer

#include <fmt/format.h>

#include <algorithm>

#include "grammar/puzzlescript/parser.hpp"
#include "interpreter/load.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "tests/interpreter/puzzlescript/compiler/small_game.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::puzzlescript {
namespace {

/// Each as `file:line message`.
std::string warnings_about(const SmallGame& game, const LoadOptions& options = {}) {
    std::string warnings;
    for (const Diagnostic& found : load({"game", game.text()}, options).diagnostics) {
        if (found.severity != Severity::Warning) continue;
        warnings += fmt::format("{}:{} {}\n", found.file, found.at.line, found.message);
    }
    return warnings;
}

}  // namespace

TEST_CASE("omissions: a game that nothing wins is warned of at its heading") {
    CHECK_THAT(warnings_about({}), Catch::StartsWith("game:28 no level can be won"));
    CHECK(load({"game", SmallGame{}.text()}).game);
    CHECK(warnings_about({.wins = "no Box"}).empty());
    CHECK(warnings_about({.rules = "late [ Player Fly ] -> win"}).empty());
    CHECK(warnings_about({.wins = "no Bx"}).empty());
}

TEST_CASE("omissions: a rule is warned of if nothing can give the action that it needs") {
    const std::string shove = "[ action Player | Box ] -> [ action Player | > Box ]";
    CHECK_THAT(warnings_about({.prelude = "noaction", .rules = shove, .wins = "no Box"}),
               Catch::StartsWith("game:27 this rule never fires"));
    CHECK(warnings_about({.rules = shove, .wins = "no Box"}).empty());
    const std::string signal = "[ Player Fly ] -> [ action Player Fly ]\n";
    CHECK(
        warnings_about({.prelude = "noaction", .rules = signal + shove, .wins = "no Box"}).empty());
}

TEST_CASE("omissions: a level that can have no player is warned of at its first row") {
    const auto [rules, wins] = GENERATE(table<std::string, std::string>({
        {"", "no Box"},
        {"[ > Player | Box ] -> [ | Player ]", "no Box"},
        {"[ Player Fly ] -> win", ""},
        {"", "all Player on Fly"},
    }));
    const std::string warnings =
        warnings_about({.rules = rules, .wins = wins, .levels = "p*\nmessage Next\n.*\nf."});
    CHECK_THAT(warnings, Catch::StartsWith("game:33 level 2 has no Player"));
    CHECK(std::ranges::count(warnings, '\n') == 1);
}

TEST_CASE("omissions: a level is let be if a rule makes the player, or if it wins itself") {
    const std::string rules =
        GENERATE(as<std::string>(), "[ Fly ] -> [ Player ]", "[ Fly ] -> [ random Player ]",
                 "[ Fly ] -> win", "[ Box no Fly ] -> [ ]\n[ Fly | Box ] -> [ | Fly ]");
    CHECK(warnings_about({.rules = rules, .wins = "no Box", .levels = "f*"}).empty());
}

TEST_CASE("omissions: levels from another file are checked in place of the game's") {
    const std::string warnings =
        warnings_about({.wins = "no Box", .levels = ".*"}, {.levels = {{"more", "p*\n\n.*\n"}}});
    CHECK_THAT(warnings, Catch::StartsWith("more:3 level 2 has no Player"));
    CHECK_THAT(warnings, !Catch::Contains("game:"));
}

TEST_CASE("omissions: compiling a tree, as evolution does, says nothing of them") {
    Diagnostics diagnostics;
    CHECK(make_game(parse(SmallGame{.levels = ".*"}.text(), diagnostics), diagnostics));
    CHECK(diagnostics.empty());
}

}  // namespace rulewright::puzzlescript

#include "interpreter/load.hpp"

#include <fmt/format.h>

#include "grammar/text.hpp"
#include "interpreter/puzzlescript/game.hpp"
#include "tests/interpreter/puzzlescript/compiler/small_game.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::puzzlescript {
namespace {

Loaded load_small(const SmallGame& game, const LoadOptions& options = {}) {
    return load({"game.txt", game.text()}, options);
}

/// Every error as `line:column message`.
std::string errors_of(const Loaded& loaded) {
    std::string errors;
    for (const Diagnostic& found : loaded.diagnostics) {
        if (found.severity != Severity::Error) continue;
        errors += fmt::format("{}:{} {}\n", found.at.line, found.at.column, found.message);
    }
    return errors;
}

std::string repeated(const std::string& text, int times) {
    std::string all;
    for (int i = 0; i < times; ++i) all += fmt::format(fmt::runtime(text), i);
    return all;
}

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size()) {
        text.replace(at, from.size(), to);
    }
    return text;
}

syntax::Tree tree_in(const std::string& bytes) {
    const Loaded loaded = load(decode_source("game.txt", bytes));
    REQUIRE(errors_of(loaded).empty());
    return dynamic_cast<const PuzzleScriptGame&>(*loaded.game).tree();
}

Layout first_layout(const Loaded& loaded) {
    REQUIRE(loaded.game);
    return dynamic_cast<const GridGame&>(*loaded.game).layout(LevelId{});
}

}  // namespace

TEST_CASE("a mistake is refused with its place and its cause") {
    const auto [game, place, cause] = GENERATE(table<SmallGame, std::string, std::string>({
        {{.prelude = "titel A"}, "1:1", "did you mean \"title\""},
        {{.prelude = "color_palette amgia"}, "1:1", "did you mean \"amiga\""},
        {{.prelude = "case_sensitive"}, "1:1", "PuzzleScript Plus"},
        {{.prelude = "TAGS"}, "1:1", "PuzzleScript Next"},
        {{.objects = "Dot\nred"}, "13:1", "no collision layer"},
        {{.objects = "Dot\ngreeen", .layers = "Player Solid Dot"},
         "14:1",
         "did you mean \"green\""},
        {{.objects = "Dot\nred\n(note)\n.01", .layers = "Player Solid Dot"}, "16:3", "no colour 1"},
        {{.legend = "box = Wall"}, "19:1", "on line 9"},
        {{.legend = "x = Box and Wall"}, "19:1", "share a layer"},
        {{.legend = "x = Box or Fly and Wall"}, "19:16", "both"},
        {{.legend = "x = Solid and Fly"}, "19:5", "made with \"or\""},
        {{.legend = "x Box"}, "19:3", "expected \"=\""},
        {{.sounds = "Box create left 1"}, "21:12", "number"},
        {{.layers = "Player, Solid, Pair"}, "25:16", "cannot share a layer"},
        {{.rules = "[ > Plyaer ] -> [ > Player ]"}, "27:5", "did you mean \"Player\""},
        {{.rules = "[ >Box ] -> [ ]"}, "27:3", "put a space"},
        {{.rules = "[ Box | .. | Box ] -> cancel"}, "27:9", "did you mean \"...\""},
        {{.prelude = "text_color darkgren"}, "1:1", "did you mean \"darkgreen\""},
        {{.levels = "p*\n\nWell done"}, "33:1", "put \"message\" before it"},
        {{.rules = "[ Box ] -> agian"}, "27:12", "did you mean \"again\""},
        {{.rules = "global [ Box ] -> [ ]"}, "27:1", "PuzzleScript Plus"},
        {{.rules = "[ Box-> ] -> [ ]"}, "27:3", "put a space"},
        {{.rules = "[ Bx ] ] -> [ ]"}, "27:3", "not a name"},
        {{.rules = "[ Box ] -> win [ Bx"}, "27:18", "not a name"},
        {{.rules = "[ Box ] [ Box ]"}, "27:1", "no \"->\""},
        {{.rules = "[ Box | ] -> [ Box ]"}, "27:1", "2 before the arrow and 1"},
        {{.rules = "[ Box ] -> [ Solid ]"}, "27:1", "which object"},
        {{.rules = "[ Box ] -> [ moving Box ]"}, "27:1", "which way"},
        {{.rules = "[ Box Wall ] -> [ ]"}, "27:1", "never find both"},
        {{.rules = "[ Box ] -> [ Box Wall ]"}, "27:1", "cannot put both"},
        {{.rules = "[ no Pair ] -> [ ]"}, "27:1", "made with \"and\""},
        {{.rules = "late [ > Box ] -> [ Box ]"}, "27:10", "late rule"},
        {{.rules = "[ ... | Box ] -> win"}, "27:1", "on each side"},
        {{.rules = "+ [ Box ] -> [ ]"}, "27:1", "there is none"},
        {{.rules = "startloop\n[ Box ] -> [ ]\nendloop\n+ [ Fly ] -> [ ]"},
         "27:1",
         "inside a group"},
        {{.rules = "endloop"}, "27:1", "no \"startloop\""},
        {{.rules = "startloop (why)"}, "27:1", "comment"},
        {{.wins = "all Box in Fly"}, "29:9", "expected \"on\""},
        {{.levels = "p.\n.q"}, "32:2", "not in the legend"},
        {{.legend = "x = Solid", .levels = "px"}, "31:2", "made with \"or\""},
        {{.levels = "section One\np."}, "31:1", "PuzzleScript Plus"},
        {{.levels = "message Hi"}, "0:0", "no level"},
    }));
    const Loaded loaded = load_small(game);
    CHECK_FALSE(loaded.game);
    CHECK_THAT(errors_of(loaded), Catch::StartsWith(place + ' ') && Catch::Contains(cause));
}

TEST_CASE("slips that official PuzzleScript lets pass are warnings") {
    SmallGame game = GENERATE(values<SmallGame>({
        {.prelude = "noundo false"},
        {.rules = "[ Box ] [ Fly ] -> [ Box ]"},
        {.rules = "[ Box ] -> [ Box win ] Fly"},
        {.rules = "[ Box ] -> [ ] (note) again"},
        {.legend = "Win = Box", .rules = "[ Win ] -> [ ] win"},
        {.wins = "some Box on"},
        {.levels = "p.\n(never closed"},
    }));
    if (game.wins.empty()) game.wins = "no Box";  // or that would be warned of instead
    const Loaded loaded = load_small(game);
    CHECK(loaded.game);
    CHECK_FALSE(loaded.diagnostics.empty());
}

TEST_CASE("errors come in the order of the file, and say when --lenient would help") {
    SmallGame game{.legend = "x = Nothing", .rules = "[ Box ] -> wn", .levels = "p?"};
    const std::string errors = errors_of(load_small(game));
    CHECK(errors.find("19:") < errors.find("27:"));
    CHECK(errors.find("27:") < errors.find("31:"));
    CHECK_THAT(errors, Catch::Contains("--lenient"));
    CHECK(load_small(game, {.lenient = true}).game);

    game.wins = "no A\nno B\nno C";
    CHECK_THAT(errors_of(load_small(game)), !Catch::Contains("--lenient"));
    CHECK_FALSE(load_small(game, {.lenient = true}).game);
}

TEST_CASE("under --lenient, a player declared twice has both meanings") {
    const Loaded loaded = load_small({.legend = "Player = Box or Wall"}, {.lenient = true});
    REQUIRE(loaded.game);
    CHECK(loaded.game->info().player.size() == 3);
}

TEST_CASE("a game past a limit is refused by the limit's name, lenient or not") {
    const auto [game, limit] = GENERATE(table<SmallGame, std::string>({
        {{.prelude = repeated("(", 1001)}, "1000 deep"},
        {{.rules = std::string(1'000'000, '|')}, "1000000 words"},
        {{.objects = repeated("o{}\nred\n", 5000)}, "5000 objects"},
        {{.legend = repeated("n{} = Box\n", 20000)}, "20000 names"},
        {{.layers = repeated("Player Solid\n", 1000)}, "1000 collision layers"},
        {{.rules = "[" + repeated("|", 2000) + "] -> win"}, "2000 cells and names"},
        {{.rules = repeated("[ moving Box ]", 60) + "-> win"}, "200000 rules"},
        {{.rules = repeated("[ moving Box ]", 5) + repeated("[]", 400) + "-> win"},
         "1000000 cells in the rules"},
        {{.rules = repeated("rigid [ Box ] -> [ ]\n", 32)}, "30 groups"},
        {{.rules = repeated("[ x ] -> win\n", 200)}, "100 errors"},
        {{.levels = repeated("p", 1001) + repeated("\n.", 1000)}, "1000000 cells in a level"},
    }));
    const Loaded loaded = load_small(game, {.lenient = true});
    CHECK_FALSE(loaded.game);
    CHECK_THAT(errors_of(loaded), Catch::Contains("limit of " + limit));
}

TEST_CASE("a game reads the same however it was saved") {
    const std::string text = SmallGame{.prelude = "title Café",
                                       .legend = "é = Pair",
                                       .rules = "[ > Player | Box ] -> [ > Player | > Box ]",
                                       .levels = "pÉ.\n(note)\n..."}
                                 .text();
    std::string little_endian = "\xFF\xFE";
    std::string big_endian;
    std::string windows;
    for (const char32_t letter : to_code_points(text)) {
        little_endian += {static_cast<char>(letter), '\0'};
        big_endian += {'\0', static_cast<char>(letter)};
        windows += static_cast<char>(letter);
    }
    const std::string page = "<!DOCTYPE html>\n<script>const sourceCode=\"" +
                             replaced(text, "\n", "\\r\\n") + "\";</script>";
    const syntax::Tree clean = tree_in(text);
    for (const std::string& bytes :
         {"\xEF\xBB\xBF" + text, little_endian, big_endian, windows, replaced(text, "\n", "\r\n"),
          replaced(text, "\n", "\r"), replaced(text, " ", "\t"), replaced(text, " ", "\u00a0"),
          text.substr(0, text.size() - 1), "(it\x92s pasted)\n" + text, page}) {
        CHECK(tree_in(bytes) == clean);
    }
}

TEST_CASE("a game's text cannot steer the terminal through a diagnostic") {
    const Loaded loaded = load_small({.rules = "[ \x1b[2J ] -> \u009b2J"});
    REQUIRE_FALSE(loaded.diagnostics.empty());
    for (const Diagnostic& diagnostic : loaded.diagnostics) {
        CHECK_THAT(format_diagnostic(diagnostic),
                   !Catch::Contains("\x1b") && !Catch::Contains("\u009b"));
    }
}

TEST_CASE("other files can supply the levels") {
    const Source own{"more.txt", "#p*.#\n\n..\n"};
    const Loaded loaded = load_small({.levels = ""}, {.levels = {own, own}});
    CHECK(first_layout(loaded) == Layout{{5, 1}, U"#p*.#"});
    CHECK(loaded.game->level_count() == 4);

    const Loaded refused = load_small({}, {.levels = {{"typo.txt", "#####\n#p*q#\n#####"}}});
    CHECK_THAT(errors_of(refused), Catch::StartsWith("2:4 "));
    CHECK(refused.diagnostics.at(0).file == "typo.txt");
}

TEST_CASE("a Sokoban collection can supply the levels") {
    const Source collection{"set.xsb", "; One\n######\n#@ $.#\n######\n"};
    CHECK(first_layout(load_small({.wins = "all Fly on Box"}, {.levels = {collection}})) ==
          Layout{{6, 3}, U"#######p.*f#######"});
}

}  // namespace rulewright::puzzlescript

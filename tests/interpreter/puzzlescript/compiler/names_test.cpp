#include <fmt/format.h>

#include "interpreter/load.hpp"
#include "tests/interpreter/puzzlescript/compiler/small_game.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::puzzlescript {
namespace {

std::shared_ptr<const GridGame> lenient_game(const SmallGame& game) {
    const Loaded loaded = load({"game.txt", game.text()}, {.lenient = true});
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return std::dynamic_pointer_cast<const GridGame>(loaded.game);
}

/// Each object but the background with its cells, and "won" if it is.
std::string objects_after(const Game& game, const std::string& moves) {
    Budget budget;
    const auto play = game.play(LevelId{}, {}, budget);
    play_moves(*play, parse_moves(moves), budget);
    std::string words;
    const Snapshot board = play->snapshot();
    for (std::size_t object = 1; object < board.cells.size(); ++object) {
        for (const Cell cell : board.cells[object])
            words += fmt::format("{}{} ", game.info().objects[object].name, index(cell));
    }
    return words + (play->outcome() == Outcome::Won ? "won" : "");
}

}  // namespace

// The expected boards were recorded from the official engine.
TEST_CASE("under --lenient, a name declared twice plays as in the official engine") {
    const auto [legend, rules, wins, levels, board] =
        GENERATE(table<std::string, std::string, std::string, std::string, std::string>({
            {"Fly = Wall or Box", "[ Fly ] -> [ right Fly ]", "", "p*.f.", "fly3 player0 box1 "},
            {"Fly = Box", "[ Fly ] -> [ right Fly ]", "", "p*.f.", "fly3 player0 box2 "},
            {"Wall = Fly", "[ Solid ] -> [ right Solid ]", "", "p#.f.*.",
             "fly4 player0 wall1 box6 "},
            {"Solid = Fly", "[ Solid ] -> [ right Solid ]", "", "p#.f.", "fly4 player0 wall1 "},
            {"Crate = Fly", "[ Crate ] -> [ right Crate ]", "", "p*.f.", "fly4 player0 box1 "},
            {"Box = Wall and Fly", "", "some Box", "p*", "player0 box1 won"},
            {"q = Pair\nq = Wall and Fly", "", "", "pq", "fly1 player0 wall1 "},
            {"q = Solid\nq = Fly", "", "", "pq", "fly1 player0 "},
        }));
    INFO(legend);
    const auto game =
        lenient_game({.legend = legend, .rules = rules, .wins = wins, .levels = levels});
    CHECK(objects_after(*game, "U") == board);
}

TEST_CASE("under --lenient, the other names of a repeated object go to the object before it") {
    const auto game = lenient_game({.objects = "\nBox q\nred\n", .levels = "pq"});
    CHECK(objects_after(*game, "") == "fly1 player0 ");
}

TEST_CASE("an emoji of several code points is one glyph") {
    const std::string heart = "\u2764\uFE0F";
    const std::string flag = "\U0001F1EB\U0001F1F7";
    const std::string thumb = "\U0001F44D";
    const std::string toned = thumb + "\U0001F3FD";
    const std::string family = "\U0001F468\u200D\U0001F467";
    const std::string keycap = "#\uFE0F\u20E3";
    const SmallGame small{
        .legend = fmt::format("{} = Box\n{} = Wall\n{} = Fly\n{} = Box\n{} = Pair\n{} = Fly", heart,
                              flag, thumb, toned, family, keycap),
        .levels = "p" + heart + flag + flag + thumb + toned + family + keycap + "#\u2764"};
    const Loaded loaded = load({"game.txt", small.text()});
    REQUIRE(loaded.game);
    const std::string board = "fly4 fly6 fly7 player0 wall2 wall3 wall8 box1 box5 box6 box9 ";
    CHECK(objects_after(*loaded.game, "") == board);

    const auto& game = dynamic_cast<const GridGame&>(*loaded.game);
    const std::string saved = game.with_levels({game.layout(LevelId{})})->files("copy")[0].text;
    CHECK_THAT(saved, Catch::Contains("p" + heart + flag + flag));
    CHECK(objects_after(*load({"copy.txt", saved}).game, "") == board);

    const Loaded unknown = load({"game.txt", SmallGame{.levels = "p" + flag + "?"}.text()});
    CHECK_THAT(unknown.diagnostics.at(0).message, Catch::Contains(flag));
    CHECK(unknown.diagnostics.at(1).at.column == 4);
}

TEST_CASE("a level's set-up keeps to the limits on time and memory") {
    // Each bracket multiplies the rule's forms by five.
    const auto game = lenient_game(
        {.rules =
             "[ > Player | Box ] -> [ > Player | > Box ]\n"
             "[ moving Box ] [ moving Box ] [ moving Box ] [ moving Box ] [ moving Box ] -> win"});
    const auto limit_met = [&](const Limits& limits) -> std::optional<Limit> {
        try {
            Budget budget(limits);
            (void)game->world(LevelId{}, {}, budget);
            return std::nullopt;
        } catch (const LimitReached& stop) {
            return stop.limit();
        }
    };
    CHECK(limit_met({.time = Seconds(0)}) == Limit::Time);
    CHECK(limit_met({.memory = 1 << 20}) == Limit::Memory);
    CHECK_FALSE(limit_met({.memory = 1 << 26}));
}

}  // namespace rulewright::puzzlescript

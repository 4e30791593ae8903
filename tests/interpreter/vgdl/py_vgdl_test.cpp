#include "search/solve.hpp"
#include "tests/interpreter/vgdl/sketch.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::testing {
namespace {

std::string fewest_moves(const Loaded& loaded, LevelId level = {}) {
    if (!loaded.game) throw InputError(loaded.diagnostics);
    check_world_contract(*loaded.game, level);
    const Solution found = solve(*loaded.game, level, {{.algorithm = Algorithm::BreadthFirst}});
    return found.status == Status::Solved ? format_moves(found.moves) : "none";
}

/// To be won by walking onto `a`.
std::string way_to_a(const std::string& sprites, const std::string& rules,
                     const std::string& level) {
    return fewest_moves(VgdlSketch{"a > Immovable;" + sprites, rules + ";a avatar > killSprite",
                                   level, "SpriteCounter stype=a win=True"}
                            .load());
}

/// Its termination wins only by py-vgdl's default.
const std::string flag_game = R"(
    SpriteSet
        flag > Immovable physicstype=GridPhysics
    LevelMapping
        F > flag
    InteractionSet
        avatar wall > stepBack
        flag avatar > killSprite
    TerminationSet
        SpriteCounter stype=flag
)";

}  // namespace

TEST_CASE("a game with py-vgdl's parameters has its defaults, and levels may start blank") {
    const LoadOptions options{.levels = {{"level", "\nwwwww\nwA Fw\n\nwwwww\n\n"}}};
    const Loaded loaded = load({"game", "BasicGame frame_rate=20" + flag_game}, options);
    CHECK(fewest_moves(loaded) == "RR");
    CHECK(dynamic_cast<const GridGame&>(*loaded.game).layout(LevelId{}).size == Size{5, 3});
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains("GVGAI's order"));
    CHECK(fewest_moves(load({"game", "BasicGame" + flag_game}, options)) == "none");
}

TEST_CASE("a py-vgdl game and its levels are read from their Python file") {
    const std::string quotes = R"(""")";
    const std::string levels = quotes + "About" + quotes + "\none = " + quotes + "\nAF\n  \n" +
                               quotes + "\ntwo = " + quotes + " \nF A\nwww\n    " + quotes + '\n';
    const std::string game = "game = " + quotes + "\nBasicGame" + flag_game + quotes + '\n';
    const Loaded loaded = load({"flags.py", levels + game});
    CHECK(fewest_moves(loaded, LevelId{1}) == "LL");
    CHECK(loaded.diagnostics.at(0).at.line == 11);

    const std::string saved = dynamic_cast<const GridGame&>(*loaded.game).files("flags")[0].text;
    CHECK(fewest_moves(load({"flags.txt", saved}, {.levels = {{"levels.py", levels}}})) == "R");
    CHECK_THAT(load({"two.py", game + game}).diagnostics.at(0).message,
               Catch::Contains("second game"));
    CHECK_THAT(
        load({"sum.py", game + "more = game + " + quotes + quotes}).diagnostics.at(0).message,
        Catch::Contains("put together"));
}

TEST_CASE("py-vgdl's mazes turn, blow and wrap") {
    const std::string walls = "avatar wall > stepBack";
    CHECK(way_to_a("avatar > RotatingAvatar", walls, "www/waw/wAw/www") == "LU");
    CHECK(way_to_a("avatar > RotatingAvatar", walls, "wwww/waAw/wwww") == "D");
    CHECK(way_to_a("avatar > RotatingFlippingAvatar", walls, "wwww/waAw/wwww") == "DU");
    CHECK(way_to_a("b > Conveyor orientation=RIGHT strength=2", "avatar b > conveySprite;" + walls,
                   "wwwwww/wAbwaw/wwwwww") == "R");
    CHECK(way_to_a("avatar > OrientedAvatar", "avatar wall > wrapAround offset=1",
                   "wwwwww/wa..Aw/wwwwww") == "R");
}

}  // namespace rulewright::testing

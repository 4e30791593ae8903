#include "grammar/formula/parser.hpp"
#include "tests/interpreter/vgdl/sketch.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "verify/check_formula.hpp"
#include "verify/viability.hpp"

namespace rulewright::testing {
namespace {

std::vector<std::size_t> cells_never_reached(const std::shared_ptr<const Game>& game,
                                             Engine engine = Engine::Fastest) {
    const Verification result = verify(game, LevelId{}, {.engine = engine});
    std::vector<std::size_t> cells;
    for (const Cell cell : result.survey.value().unreached_cells) cells.push_back(index(cell));
    return cells;
}

bool true_of_some_play(const std::shared_ptr<const Game>& game, const std::string& text) {
    return check_formula(game, LevelId{}, formula::parse({"formula", text}), Plays::Some, {})
        .holds.value();
}

}  // namespace

TEST_CASE("walls are not among the cells never reached, however the game stops the player") {
    const auto [rules, level] = GENERATE(table<std::string, std::string>({
        {"", "######\n#p.#o#\n######"},
        {"[ wall ] -> [ crate ]", "######\n#p.#o#\n######"},
        {"[ > player | a ] -> cancel", "aaaaaa\nap.aoa\naaaaaa"},
        {"[ > crate | solid ] -> [ > crate | > solid ]", "######\n#p.#o#\n######"},
    }));
    INFO(rules);
    const auto game = load_sketch({rules, level, "all target on player"});
    CHECK(cells_never_reached(game) == std::vector<std::size_t>{10});
    CHECK(cells_never_reached(game, Engine::Plain) == std::vector<std::size_t>{10});
}

TEST_CASE("a VGDL wall that could be destroyed is still a wall") {
    const VgdlSketch sketch{"a > Immovable;b > Passive",
                            "avatar wall > stepBack;wall b > killSprite;a avatar > killSprite",
                            "wwwwwww/wAawb.w/wwwwwww", "SpriteCounter stype=a win=True"};
    CHECK(cells_never_reached(sketch.game()) == std::vector<std::size_t>{11, 12});
}

TEST_CASE("formulas may use the legend's properties, synonyms and aggregates") {
    const auto game = load_sketch({"[ > player | crate ] -> [ > player | > crate ]", "p*oab"});
    CHECK(true_of_some_play(game, "count(mark) == 2 && count(solid) == 2 && p at (0, 0)"));
    CHECK(true_of_some_play(game, R"(no "@" && X "@" at (2, 0))"));
    CHECK(true_of_some_play(game, "F loose on mark"));
    CHECK_FALSE(true_of_some_play(game, "F count(loose) > 2"));
    CHECK_THROWS_WITH(true_of_some_play(game, "lose || solids"), Catch::Contains("\"solid\""));

    const VgdlSketch sketch{"thing > Immovable; a >; b >", "avatar wall > stepBack",
                            "wwwww/wAabw/wwwww"};
    CHECK(true_of_some_play(sketch.game(), "count(thing) == 2"));
}

}  // namespace rulewright::testing

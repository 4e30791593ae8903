#include <algorithm>

#include "grammar/text.hpp"
#include "interpreter/anatomy/describe.hpp"
#include "interpreter/anatomy/habits.hpp"
#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/garden.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

std::string described(const Game& game) {
    std::string text;
    for (const std::string& line : describe(game.anatomy(), game.info())) text += line + '\n';
    return text;
}

Loaded load_garden(std::vector<std::string> settings = {},
                   const std::string& text = std::string(garden_text)) {
    return load({"garden.txt", text}, {.settings = std::move(settings)});
}

TEST_CASE("an anatomy tells mechanics from decoration, and gives each object its role") {
    const std::string text = described(*load_garden().game);
    INFO(text);
    for (const char* line :
         {"1  push pot (line", "2  gates (lines", "floor       grass\n",
          "wall        hedge = hedgetop\n", "player      gardener = gardenerleft\n",
          "piece       lever, opengate, pot, gate\n", "goal        bed\n", "marker      pressed\n",
          "fixture     one = two = three\n", "decoration  shade, bee1, bee2\n",
          "levels are closed in", "as many of bed as of pot"}) {
        CHECK_THAT(text, Catch::Contains(line));
    }
    const Anatomy anatomy = load_garden().game->anatomy();
    REQUIRE(anatomy.mechanics.size() == 2);
    CHECK(anatomy.decoration.size() == 6);
    CHECK(anatomy.mechanics[1].rules.size() == 4);
    // Setting and sweeping the marker are no use of the gates.
    CHECK(anatomy.mechanics[1].acting_rules.size() == 2);
}

TEST_CASE("habits hold new levels to the author's counts") {
    const Loaded loaded = load_garden();
    const GridGame& game = *loaded.game->grid();
    const Anatomy anatomy = game.anatomy();
    const BoardReader reader(game, anatomy.objects);
    Layout layout = game.layout(LevelId{});
    CHECK(keeps_habits(layout, anatomy.habits, reader));
    layout.glyphs[layout.glyphs.find('.', layout.glyphs.find('p'))] = '*';
    CHECK_FALSE(keeps_habits(layout, anatomy.habits, reader));
}

TEST_CASE("an author corrects the anatomy by setting or by comment") {
    CHECK_THAT(described(*load_garden({"wall=Lever"}).game),
               Catch::Contains("wall        lever, hedge"));
    CHECK_THAT(described(*load_garden({"habits=none"}).game), !Catch::Contains("habits"));

    std::string text(garden_text);
    text.replace(text.find("(Gates)"), 7, "(rulewright: mechanic.Latches)");
    const Loaded renamed = load_garden({}, "(Rulewright: decoration=Lever)\n" + text);
    CHECK(renamed.diagnostics.empty());
    CHECK_THAT(described(*renamed.game),
               Catch::Contains("2  latches") && Catch::Contains("decoration  lever"));

    const Loaded mistyped =
        load_garden({}, "(rulewright: wall=Hegde)\n" + std::string(garden_text));
    REQUIRE(mistyped.game);
    REQUIRE(mistyped.diagnostics.size() == 1);
    CHECK(mistyped.diagnostics.front().at.line == 1);
    CHECK_THAT(mistyped.diagnostics.front().message, Catch::Contains("no object \"Hegde\""));
    for (const char* setting :
         {"wall=Hegde", "colour=red", "mechanic.x=1", "mechanic.x=a-b", "habits=some"})
        CHECK_FALSE(load_garden({setting}).game);
}

TEST_CASE("other formats give what they can of an anatomy") {
    const auto [file, line] = GENERATE(table<std::string, std::string>({
        {"games/warehouse.xsb", "goal        target"},
        {"games/vgdl/holes.txt", "wall        wall"},
        {"games/vgdl/holes.txt", "box avatar > bounceForward"},
        {"games/platformer/meadow.txt", "player"},
        {"games/dungeons/crypt.xml", "roles"},
    }));
    CHECK_THAT(described(*load_game(project_path(file))), Catch::Contains(line));
}

TEST_CASE("a game is written out as its author's text with the least edit") {
    const Loaded loaded = load_garden();
    const GridGame& game = *loaded.game->grid();
    CHECK(game.files("g").front().text == garden_text);

    Layout layout = game.layout(LevelId{});
    std::swap(layout.glyphs[layout.glyphs.find('p')], layout.glyphs[layout.glyphs.find('p') + 1]);
    const std::string spliced = game.with_level_after(LevelId{}, layout)->files("g").front().text;
    const std::string added = "1######\n#.P*.O#\n#.....#\n#######\n\n";
    const std::size_t place = spliced.find(added);
    REQUIRE(place != std::string::npos);
    CHECK(spliced.substr(0, place) + spliced.substr(place + added.size()) == garden_text);

    const std::string alone = game.with_levels({layout})->files("g").front().text;
    const std::size_t levels = garden_text.find("LEVELS");
    CHECK(alone.substr(0, levels) == garden_text.substr(0, levels));
    CHECK_THAT(alone, Catch::Contains("(The gate comes in here.)") && Catch::Contains("#.P*.O#"));
    CHECK(load({"g", alone}).game->level_count() == 1);
}

}  // namespace
}  // namespace rulewright::testing

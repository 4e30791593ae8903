#include <cmath>
#include <nlohmann/json.hpp>

#include "interpreter/load.hpp"
#include "review/measure.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

Hardness pushing_hardness(const std::string& level, const std::string& more_rules = "") {
    const auto game = load_sketch({"[ > player | crate ] -> [ > player | > crate ]\n" + more_rules,
                                   level, "all target on crate"});
    return measure_level(*game, LevelId{}).hardness.value();
}

}  // namespace

TEST_CASE("hardness: a level worked out by hand") {
    // The crate goes right, then down. The first push could instead go left or down, and the second
    // left, but those cells are off the footprint. Pushing it back is not: two options, no trap.
    const Hardness hardness = pushing_hardness(".....\np*...\n..o..\n.....");
    CHECK_FALSE(hardness.estimated);
    CHECK(hardness.decisions == 2);
    CHECK(hardness.traps == 0);
    CHECK(hardness.rules == 1);
    // RURD has three turns.
    CHECK(hardness.bits == Approx(std::log2(1) + std::log2(2) + std::log2(1 + 3)));
    CHECK(hardness.value == Approx(std::log2(1 + 3) + 2 * std::log2(1 + 1)));
}

TEST_CASE("hardness: a push that comes too early is a trap") {
    // In the second level, the lower crate shuts the player out if it goes home first.
    const Hardness hardness = pushing_hardness("p*o#\n..*o\n#.*o");
    const Hardness trap = pushing_hardness("###o#\n###*#\np*.o.\n#...#");
    CHECK(hardness.traps == 0);
    CHECK(trap.traps > 0);
}

TEST_CASE("hardness: idle pieces, spare floor and long walks add nothing") {
    const double plain = pushing_hardness("#....\np*...\n#.o..\n#####").value;
    CHECK(pushing_hardness("#......\np*...*.\n#.o....\n####.*.\n####...").value == plain);
    CHECK(pushing_hardness("#........\np*.......\n#.o......\n#........\n#........").value == plain);
    CHECK(pushing_hardness("##########....\np.........*...\n####.......o..").value <= plain);
    CHECK(pushing_hardness("#..........\np*.........\n#.......o..").value <= plain);
}

TEST_CASE("hardness: an idle piece with a rule of its own adds nothing") {
    const std::string rule = "[ > player | a ] -> [ > player | crate ]";
    CHECK(pushing_hardness("a....\np*...\n#.o..", rule).value ==
          pushing_hardness("#....\np*...\n#.o..", rule).value);
}

TEST_CASE("hardness: a graph gives the same as the game, however deep it is") {
    const auto game = load_game(project_path("games/crates.txt"));
    const LevelId level{1};
    const double expected = measure_level(*game, level).hardness.value().value;
    Budget budget;
    const auto world = game->world(level, {.reduce = true, .track_rules = true}, budget);
    StateGraph graph(*world);
    while (graph.wins().empty()) graph.deepen(budget);
    CHECK(hardness_of(graph, budget).value == expected);
    while (!graph.complete()) graph.deepen(budget);
    CHECK(hardness_of(graph, budget).value == expected);

    Budget small(Limits{.states = 3});
    const Hardness estimate = hardness_of(graph, small);
    CHECK(estimate.estimated);
    CHECK(
        estimate.value ==
        estimate_hardness(*world, graph.moves_along(graph.path_to(graph.wins()[0])), budget).value);
}

TEST_CASE("hardness: every format has one") {
    const auto file = GENERATE("curling.txt", "warehouse.xsb", "vgdl/holes.txt",
                               "dungeons/crypt.xml", "platformer/meadow.txt");
    const auto game = load_game(project_path("games") / file);
    const Measurement measured = measure_level(*game, LevelId{}, {.count_pushes = true});
    const nlohmann::ordered_json line = measurement_json(measured);
    CHECK(line.at("hardness") > 0);
    CHECK(line.contains("pushes") == (std::string(file) == "warehouse.xsb"));
}

TEST_CASE("hardness: a level that cannot be won has none") {
    const auto game = load_sketch({"", "p*o", "all target on crate"});
    const nlohmann::ordered_json line = measurement_json(measure_level(*game, LevelId{}));
    CHECK(line.at("status") == "unsolvable");
    CHECK(line.at("hardness").is_null());
}

}  // namespace rulewright::testing

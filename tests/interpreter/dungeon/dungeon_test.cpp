#include <fmt/format.h>

#include <set>

#include "grammar/dungeon/dot.hpp"
#include "grammar/dungeon/pnml.hpp"
#include "interpreter/dungeon/game.hpp"
#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::dungeon {
namespace {

std::string sample(const std::string& name) {
    return read_source(testing::project_path("games/dungeons/" + name)).text;
}

std::string edited(std::string text, const std::string& before, const std::string& after) {
    return text.replace(text.find(before), before.size(), after);
}

Loaded try_load(const std::string& text, const std::vector<std::string>& settings = {}) {
    return load({"test", text}, {.settings = settings});
}

std::shared_ptr<const DungeonGame> must_load(const std::string& text,
                                             const std::vector<std::string>& settings = {}) {
    const Loaded loaded = try_load(text, settings);
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return std::dynamic_pointer_cast<const DungeonGame>(loaded.game);
}

struct Census {
    std::size_t states = 0;
    std::size_t won = 0;
    bool cut = false;
};

Census census_of(const Game& game) {
    Budget budget;
    const auto world = game.world(LevelId{}, {}, budget);
    std::set<OwnedState> seen;
    StateBatch layer;
    Census census;
    const auto visit = [&](State state, Outcome outcome) {
        OwnedState key(state.begin(), state.end());
        while (!key.empty() && key.back() == 0) key.pop_back();
        if (!seen.insert(key).second) return;
        layer.push_back(state);
        census.won += outcome == Outcome::Won ? 1 : 0;
    };
    visit(world->start().state, world->start().outcome);
    for (Successors next; !layer.empty();) {
        world->expand(layer, next, budget);
        layer.clear();
        census.cut |= next.cut.has_value();
        for (std::size_t i = 0; i < next.steps.size(); ++i) {
            visit(next.states[i], next.steps[i].outcome);
        }
    }
    census.states = seen.size();
    return census;
}

/// Whether all the moves, given by their meanings, can be made.
bool can_play(const Game& game, const std::vector<std::string>& meanings) {
    Budget budget;
    const auto play = game.play(LevelId{}, {}, budget);
    const std::vector<RuleInfo>& rules = game.info().rules;
    return std::ranges::all_of(meanings, [&](const std::string& meaning) {
        const auto rule = std::ranges::find(rules, meaning, &RuleInfo::text);
        REQUIRE(rule != rules.end());
        return play->step(numbered_move(static_cast<std::size_t>(rule - rules.begin())), budget);
    });
}

std::string pnml_of(const std::string& elements) {
    return "<pnml><net id='n'>\n" + elements + "</net></pnml>";
}

}  // namespace

TEST_CASE("dungeons keep the World contract") {
    testing::check_world_contract(*must_load(sample("crypt.xml")), LevelId{});
    testing::check_world_contract(*must_load(sample("toll.pnml"), {"goal=Castle"}), LevelId{});
}

TEST_CASE("a dungeon's keys are optional, and play goes on after the goal") {
    const auto game = must_load(sample("oubliette.xml"));
    // Gate, Store and Pit with and without the rope; then Garden, and Pit with the door open.
    CHECK(census_of(*game).states == 8);
    CHECK(room_names(*game) == std::vector<std::string>{"Gate", "Store", "Attic", "Pit", "Garden"});
}

TEST_CASE("a locked door opens from its source only, and an asymmetric one is free the other way") {
    const std::string crypt = sample("crypt.xml");
    const std::string open_chapel =
        edited(crypt, R"("Gallery" destination="Hall")", R"("Gallery" destination="Chapel")");
    const std::vector<std::string> way{"go from Hall to Stairs", "go from Stairs to Gallery",
                                       "take Brass in Gallery", "go from Gallery to Chapel",
                                       "go from Chapel to Hall"};
    CHECK(can_play(*must_load(open_chapel), way));
    CHECK_FALSE(can_play(*must_load(crypt), {"go from Hall to Chapel"}));
    CHECK_FALSE(can_play(*must_load(crypt), {"unlock the door from Hall to Chapel with Brass"}));

    const std::string from_behind = edited(sample("oubliette.xml"), R"("Pit" destination="Garden")",
                                           R"("Garden" destination="Pit")");
    CHECK(census_of(*must_load(from_behind)).won == 0);
}

TEST_CASE("a dungeon survives being written as PNML or as a map") {
    const auto game = must_load(sample("crypt.xml"));
    const Dungeon& dungeon = game->dungeon();
    for (const std::string& text : {print_pnml(dungeon.net), print_pnml(dungeon.net, Dialect::Iopt),
                                    print_map(*dungeon.map)}) {
        const auto copy = must_load(text);
        CHECK(census_of(*copy).states == census_of(*game).states);
        CHECK(census_of(*copy).won == 1);
        CHECK(room_names(*copy) == room_names(*game));
    }
}

TEST_CASE("a dungeon's drawing escapes names and shows which way doors go") {
    const Map map{{{"A \"1\"\\", Role::Initial}, {"B", Role::Goal}}, {{0, 1, false, "K"}}};
    CHECK_THAT(print_dot(map), Catch::Contains(R"(label="A \"1\"\\")") &&
                                   Catch::Contains(R"(r0 -> r1 [dir=forward, label="K")"));
    CHECK_THAT(print_dot(net_of(map)),
               Catch::Contains("p0 -> t0;") && Catch::Contains("t0 -> p1;"));
}

TEST_CASE("a net's weights, pages, references and test arcs count") {
    CHECK(census_of(*must_load(sample("toll.pnml"), {"goal=Castle"})).states == 17);
    const auto game = must_load(
        pnml_of(
            "<page><page><place id='a'><initialMarking><value>5</value></initialMarking></place>"
            "</page><place id='b'/><referencePlace id='r' ref='a'/></page><transition id='t'/>"
            "<arc source='r' target='t'/><arc source='t' target='b'/>"
            "<arc source='a' target='t'><type>test</type><inscription><value>3</value>"
            "</inscription></arc>"),
        {"goal=b"});
    CHECK(census_of(*game).states == 4);
}

TEST_CASE("a net's goal may be named with or without the dialect's prefix") {
    const std::string net = pnml_of("<place id='pRoom0'/><place id='pRoom1'/>");
    const auto game = must_load(net, {GENERATE("goal=Room1", "goal=pRoom1", "goal=room1")});
    CHECK(game->dungeon().net.places[1].is_goal);
    CHECK_THAT(try_load(net).diagnostics.at(0).message, Catch::Contains("Room0, Room1"));
}

TEST_CASE("an unbounded net ends at the token limit, and says so") {
    const std::string net =
        pnml_of("<place id='a'/><transition id='t'/><arc source='t' target='a'/>");
    const Census census = census_of(*must_load(net, {"goal=a", "token-limit=300"}));
    CHECK(census.states == 301);
    CHECK(census.cut);
}

TEST_CASE("a dungeon may have more places than a word has bits") {
    Map map;
    for (std::size_t room = 0; room < 150; ++room) {
        map.rooms.push_back({fmt::format("R{}", room)});
        if (room > 0) map.doors.push_back({room - 1, room});
    }
    map.rooms.front().role = Role::Initial;
    map.rooms.back().role = Role::Goal;
    CHECK(census_of(DungeonGame(map)).states == 150);
}

TEST_CASE("other XML is not taken for a dungeon") {
    CHECK(detect_format({"", "<?xml version='1.0'?>\n<SokobanLevels/>"}) != Format::Dungeon);
}

TEST_CASE("a bad dungeon is refused with its line and cause") {
    const auto [file, before, after, line, cause] =
        GENERATE(table<std::string, std::string, std::string, int, std::string>({
            {"oubliette.xml", "</dungeons>", "</dungeon>", 10, "well-formed"},
            {"oubliette.xml", "Initial", "Intermedium", 3, "no room has"},
            {"oubliette.xml", "Goal", "Initial", 9, "only one room"},
            {"oubliette.xml", "Goal", "Finish", 9, "Finish"},
            {"oubliette.xml", "\"Attic\"", "\"Store\"", 7, "already a room Store, on line 6"},
            {"oubliette.xml", "=\"Garden\" bi", "=\"Gardn\" bi", 15, "did you mean \"Garden\""},
            {"oubliette.xml", "keyNeeded=\"Rope", "keyneeded=\"Rope", 15, "\"keyNeeded\""},
            {"oubliette.xml", "True", "yes", 12, "True or False"},
            {"oubliette.xml", "key=\"Rope", "key=\"Pit", 6, "rename"},
            {"toll.pnml", ">3<", ">-3<", 10, "whole number"},
            {"toll.pnml", "target=\"earn", "target=\"Inn", 13, "a place and a transition"},
            {"toll.pnml", "target=\"earn", "target=\"yearn", 13, "yearn"},
            {"toll.pnml", "id=\"a1\"", "type=\"inhibitor\"", 13, "inhibitor"},
            {"toll.pnml", "id=\"Inn", "id=\"Road", 8, "twice"},
        }));
    const Loaded loaded = try_load(edited(sample(file), before, after));
    REQUIRE_FALSE(loaded.game);
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains(cause));
    CHECK(loaded.diagnostics.at(0).at.line == line);
}

TEST_CASE("a key in a dungeon's initial room is ignored, with a warning") {
    const Loaded loaded = try_load(
        edited(edited(sample("oubliette.xml"), "key=\"Rope\"", ""), "key=\"\"", "key=\"Rope\""));
    CHECK(census_of(*loaded.game).won == 0);
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains("initial room"));
}

}  // namespace rulewright::dungeon

#include "tests/interpreter/vgdl/sketch.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

/// The board after the moves, with each cell's last-declared sprite, then any score and outcome.
std::string played(const VgdlSketch& sketch, const std::string& moves) {
    const auto game = sketch.game();
    Budget budget;
    const auto play = game->play(LevelId{}, {}, budget);
    play_moves(*play, parse_moves(moves), budget);
    const Snapshot board = play->snapshot();
    std::string cells(board.size.area(), '.');
    for (std::size_t object = 0; object < board.cells.size(); ++object) {
        const std::string& name = game->info().objects[object].name;
        for (const Cell cell : board.cells[object])
            cells[index(cell)] = name == "avatar" ? 'A' : name[0];
    }
    const auto width = static_cast<std::size_t>(board.size.width);
    for (std::size_t row = cells.size() / width - 1; row > 0; --row) cells.insert(row * width, "/");
    if (play->score() != 0) cells += ' ' + std::to_string(*play->score());
    if (play->outcome() != Outcome::Running)
        cells += play->outcome() == Outcome::Won ? " won" : " lost";
    return cells;
}

/// `line: message` of the first error.
std::string refusal(const Loaded& loaded) {
    for (const Diagnostic& found : loaded.diagnostics) {
        if (found.severity != Severity::Error) continue;
        CHECK_FALSE(loaded.game);
        return std::to_string(found.at.line) + ": " + found.message;
    }
    return "accepted";
}

struct Scene {
    std::string what;
    VgdlSketch sketch;
    std::string moves;
    std::string expected;
};

void check_scenes(const std::vector<Scene>& scenes) {
    for (const Scene& scene : scenes) {
        INFO(scene.what);
        CHECK(played(scene.sketch, scene.moves) == scene.expected);
    }
}

TEST_CASE("vgdl sprites move and spawn as their classes say") {
    const std::string missile = "a > Missile orientation=RIGHT";
    // clang-format off
    check_scenes({
        {"nothing blocks by itself", {"", "", "Aw."}, "RR", ".wA"},
        {"an action that the class lacks is a wait", {missile, "", "Aa.."}, "AA", "A.a."},
        {"speed and cooldown", {missile + " speed=2 cooldown=2", "", "Aa...."}, "WWWW", "A....a"},
        {"turning takes a move", {"avatar > OrientedAvatar", "", "..A"}, "LL", ".A."},
        {"or not", {"avatar > OrientedAvatar rotateInPlace=FALSE", "", "..A"}, "LL", "A.."},
        {"a shot faces ahead", {"a > Missile;avatar > ShootAvatar stype=a", "", "...A"}, "LAW", ".a.A"},
        {"a MissileAvatar ignores input", {"avatar > MissileAvatar", "", "A.."}, "LL", ".A."},
        {"only right angles", {"a > Immovable;avatar > OngoingTurningAvatar spawnBehind=a", "", "A../..."},
         "WLD", "aa./.A."},
        {"a Flicker lasts", {"a > Flicker limit=2", "", "Aa"}, "WWW", "Aa"},
        {"and dies", {"a > Flicker limit=2", "", "Aa"}, "WWWW", "A."},
        {"spreading", {"a > Spreader stype=b;b > Immovable", "", "A../.a./..."}, "WWW", "Ab./b.b/.b."},
        {"a total", {"b > Missile orientation=RIGHT;a > SpawnPoint stype=b cooldown=2 total=2", "", "Aa...."},
         "WWWW", "A.b.b."},
        {"a singleton", {"a > Immovable singleton=True", "", "Aaa"}, "", "Aa."},
        {"a parent's class, a child's parameters",
         {"g > Missile orientation=LEFT; a > Immovable orientation=RIGHT", "", "A.a."}, "WW", "A..a"},
        {"a chaser goes round", {"b > Immovable;a > LookupChaser stype=b", "a wall > stepBack", "awbA/...."},
         "WWW", ".wbA/..a."},
    });
    // clang-format on
}

TEST_CASE("vgdl effects act in one pass") {
    const std::string push = "a avatar > bounceForward;";
    const std::string items = "a > Resource limit=2;b > Immovable;c > Immovable";
    const std::string collect = "a avatar > collectResource;";
    const std::string healthy =
        "a > Immovable;avatar > MovingAvatar healthPoints=2 limitHealthPoints=4";
    // clang-format off
    check_scenes({
        {"undoAll keeps the score", {"a > Passive", push + "a wall > undoAll scoreChange=3", "Aa.w"}, "RR", ".Aaw 3"},
        {"a row is pushed by repeats", {"a > Passive", push + "a a > bounceForward repeat=3", "Aaaa."}, "R", ".Aaaa"},
        {"earlier rules are not run again", {"a > Passive", "a wall > killSprite;" + push, "Aaw"}, "R", ".Aa"},
        {"pairs keep their first place",
         {"a > Immovable", "a avatar > NullEffect;avatar a > stepBack;a avatar > killSprite", "Aa"}, "R", "A."},
        {"the killed still serve as second", {"a > Immovable", "a avatar > killSprite;avatar a > stepBack", "Aa"}, "R", "A."},
        {"a killed avatar goes on colliding",
         {"a > Immovable", "avatar a > killSprite scoreChange=1", "Aa"}, "RW", ".a 2"},
        {"wrapping", {"avatar > OrientedAvatar", "avatar eos > wrapAround", "..A"}, "R", "A.."},
        {"teleporting", {"a > Portal stype=b;b > Immovable", "avatar a > teleportToExit", "Aa.b"}, "R", ".a.A"},
        {"a gaze", {"b > Immovable orientation=DOWN;a > Missile orientation=RIGHT", "a b > attractGaze", "abA/..."},
         "WWW", ".bA/.a."},
        {"align", {"b > Immovable;a > Missile orientation=RIGHT", "a b > align", "ab.A"}, "WWW", ".a.A"},
        {"speeds", {"a > Missile speed=0 orientation=LEFT", "avatar wall > setSpeedForAll stype=a value=1", "Aw..a"},
         "RW", ".A.a."},
        {"killAll misses subtypes", {"g > Immovable; a >;b > Immovable",
         "avatar wall > killAll stype=g;avatar wall > killAll stype=b", "Awab"}, "R", ".Aa."},
        {"killSecond", {"a > Passive;b > Immovable;c > Immovable", push + "a b > transformTo stype=c killSecond=True", "Aab"},
         "R", ".Ac"},
        {"a count", {items, "b avatar > transformIfCount stype=c stypeCount=c leq=0 scoreChange=1", "Abb."}, "RRR", ".cbA 1"},
        {"spawning beside", {items, "b avatar > spawnBelow stype=c stepBack=True;b avatar > spawnRight stype=a", "Ab./..."},
         "R", ".Aa/c.."},
        {"a full hand", {items, collect, "Aaaa."}, "RRRR", "...aA"},
        {"a toll", {items, collect + "b avatar > killIfOtherHasMore resource=a limit=1 scoreChange=1;"
                    "avatar b > changeResource resource=a value=-1", "Aabb."}, "RRRR", "...bA 1"},
        {"too little", {items, "avatar b > killIfHasLess resource=a limit=0", "Ab"}, "R", ".b"},
        {"too much", {items, collect + "avatar b > killIfHasMore resource=a limit=1", "Abab"}, "RRR", ".b.b"},
        {"enough", {items, collect + "avatar b > spawnIfHasMore resource=a limit=1 stype=c", "Abab."}, "RRRR", ".b.cA"},
        {"health stops short of its limit", {healthy, "avatar a > addHealthPoints killSecond=True", "Aaa."}, "RRR", "..aA"},
        {"TIME fires on tick 0", {healthy, "avatar TIME > subtractHealthPoints timer=3 repeating=True", "A"}, "WWW", "A"},
        {"and then by its timer", {healthy, "avatar TIME > subtractHealthPoints timer=3 repeating=True", "A"}, "WWWW", "."},
        {"the last queued goes first", {items, "a TIME > transformTo stype=b;a TIME > transformTo stype=c", "Aa"}, "W", "Ac"},
    });
    // clang-format on
}

TEST_CASE("vgdl terminations are tried in order after each tick") {
    const auto ending = [](const std::string& terminations) {
        return VgdlSketch{"g > Immovable; a >; b >", "g avatar > killSprite", "Aaab", terminations};
    };
    check_scenes({
        {"not before the first", ending("SpriteCounter stype=a limit=5 win=True"), "", "Aaab"},
        {"at most", ending("SpriteCounter stype=g limit=1 win=True"), "RRR", "..Ab won"},
        {"at least", ending("SpriteCounterMore stype=g limit=2"), "R", ".Aab lost"},
        {"exactly", ending("MultiSpriteCounter stype1=a stype2=b limit=4"), "R", ".Aab"},
        {"kinds", ending("MultiSpriteCounterSubTypes stype1=g limit=2 subTypesNum=2"), "R",
         ".Aab lost"},
        {"move N + 1", ending("Timeout limit=1 win=True;SpriteCounter stype=a"), "RRR", "..Ab won"},
        {"still running", ending(""), std::string(2000, 'W'), "Aaab"},
        {"the last tick", ending(""), std::string(2001, 'W'), "Aaab lost"},
        {"undo and restart", ending(""), "RRSZZ", ".Aab"},
    });
}

TEST_CASE("vgdl refuses by name and line what it cannot play") {
    using Catch::StartsWith;
    const auto sprite = [](const std::string& line, const std::string& level = "A") {
        return refusal(VgdlSketch{line, "", level}.load());
    };
    const auto rule = [](const std::string& line) {
        return refusal(VgdlSketch{"a > Portal stype=b;b > Passive", line, "Aabb"}.load());
    };
    CHECK(sprite("A1 > pASSIVE COLOR=red") == "accepted");
    CHECK(sprite("a > RandomNPC") == "3: the sprite class \"RandomNPC\" is not supported");
    CHECK(sprite("a > Pasive") ==
          "3: there is no sprite class \"Pasive\"; did you mean \"Passive\"?");
    CHECK(sprite("a > Missile sped=1") ==
          "3: there is no parameter \"sped\"; did you mean \"speed\"?");
    CHECK_THAT(sprite("a > Missile speed=0.5"), StartsWith("3: speed=0.5 is not supported"));
    CHECK_THAT(sprite("a > SpawnPoint stype=wall prob=0.5"),
               StartsWith("3: prob=0.5 is not supported"));
    CHECK(sprite("a > RandomBomber prob=0.2") == "accepted");
    CHECK_THAT(sprite("a > RandomBomber", "Aa"), StartsWith("3: RandomBomber is not supported"));
    CHECK_THAT(sprite("a >", "Aa"), Catch::Contains("\"a\" has no class"));
    CHECK_THAT(sprite("a Passive"), StartsWith("3: expected a line like"));
    CHECK(sprite("", "w") == "0: the level has no avatar");
    CHECK(rule("b wall > flipDirection") == "6: the effect \"flipDirection\" is not supported");
    CHECK(rule("avatr b > stepBack") ==
          "6: there is no sprite \"avatr\"; did you mean \"avatar\"?");
    CHECK(rule("b wall > transformTo") == "6: transformTo needs stype=...");
    CHECK(rule("b wall > spawn stype=avatar") == "6: making a second avatar is not supported");
    CHECK(rule("b TIME > killSprite repeating=True") == "6: killSprite needs timer=...");
    CHECK_THAT(rule("avatar a > teleportToExit"),
               StartsWith("6: teleportToExit with several exits"));
    CHECK_THAT(rule("b a > stepBack;  b wall > stepBack"), StartsWith("7: this line is indented"));
    CHECK(refusal(load({"game.txt", "BasicGame\n SpritSet\n  a > Passive\n"})) ==
          "2: there is no section \"SpritSet\"; did you mean \"SpriteSet\"?");
}

TEST_CASE("vgdl stops at a move that chance would decide, or that never ends") {
    const VgdlSketch exits{"a > Portal stype=b;b > Immovable",
                           "a avatar > spawnRight stype=b;avatar a > teleportToExit", "Aa.b"};
    CHECK_THROWS_WITH(played(exits, "R"), Catch::Contains("several exits"));
    CHECK_THROWS_AS(played({"a > Immovable", "a a avatar > spawn stype=a", "Aa"}, "RWWWWWWWW"),
                    LimitReached);
}

TEST_CASE("vgdl takes the levels beside the game in numeric order") {
    const Workspace folder;
    folder.write("g.txt", VgdlSketch{}.text());
    folder.write("g_lvl10.txt", "wwA\r\nw\r\n\r\n");
    folder.write("g_lvl9.txt", "A?");
    folder.write("gg_lvl0.txt", "A");
    const Loaded loaded = load(read_source(folder.path("g.txt")));
    const auto& game = dynamic_cast<const GridGame&>(*loaded.game);
    REQUIRE(game.level_count() == 2);
    CHECK(game.layout(LevelId{1}) == Layout{{3, 3}, U"wwAw     "});
    REQUIRE(loaded.diagnostics.size() == 3);
    CHECK(loaded.diagnostics[1].file == folder.path("g_lvl9.txt"));
    CHECK(loaded.diagnostics[1].at == Position{1, 2});
    CHECK(loaded.diagnostics[2].at == Position{3, 1});
    CHECK(game.files("copy").back().name == "copy_lvl1.txt");
    CHECK(game.files("copy").back().text == "wwA\nw  \n   \n");
}

TEST_CASE("vgdl explains a move") {
    const auto game =
        VgdlSketch{"a > Passive", "avatar a > NullEffect;a avatar > bounceForward", "Aa."}.game();
    std::vector<Event> events;
    Budget budget;
    const auto observer = [&](const Event& event, const Play&) { events.push_back(event); };
    game->play(LevelId{}, {.observer = observer, .explain = true}, budget)
        ->step(Move::Right, budget);
    REQUIRE(events.size() == 3);
    CHECK(events[0].kind == Event::Kind::Moved);
    CHECK(events[1].rule == RuleId{1});
    CHECK(events[1].changes.front().before == "a avatar");
    CHECK(events[1].changes.back().after == "a");
    CHECK(events[2].kind == Event::Kind::TurnEnd);
}

}  // namespace
}  // namespace rulewright::testing

#include "interpreter/load.hpp"
#include "interpreter/sokoban/game.hpp"
#include "interpreter/sokoban/pushing.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::sokoban {
namespace {

std::shared_ptr<const GridGame> grid_game(const std::string& text,
                                          const LoadOptions& options = {}) {
    const Loaded loaded = load(decode_source("game", text), options);
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return std::dynamic_pointer_cast<const GridGame>(loaded.game);
}

/// No name here is a usual one.
std::string script_with(const std::string& rules, const std::string& win = "all Pad on Barrel",
                        const std::string& level = "Xm.b.oX") {
    return "OBJECTS\n\nBackground\nblack\n\nPad\nred\n\nRock\ngrey\n\nMole\nblue\n\nTurned\nblue\n"
           "\n"
           "Barrel\nbrown\n\nShine\nwhite\n\nMine\nred\n\nLEGEND\n\n. = Background\nX = Rock\nm = "
           "Mole\n"
           "b = Barrel\no = Pad\n! = Mine\nPlayer = Mole or Turned\n\nSOUNDS\n\nsfx0 123\n\n"
           "COLLISIONLAYERS\n\nBackground\nPad\nRock, Player, Barrel\nShine, Mine\n\nRULES\n\n" +
           rules + "\n\nWINCONDITIONS\n\n" + win + "\n\nLEVELS\n\n" + level + "\n";
}

const std::string push_rule = "[ > Player | Barrel ] -> [ > Player | > Barrel ]";

bool is_plain(const std::string& script) {
    Budget budget;
    return as_puzzle(*grid_game(script), LevelId{}, budget).has_value();
}

}  // namespace

TEST_CASE("sokoban: every spelling gives the same board and title") {
    const std::string text =
        GENERATE(as<std::string>(), "; First\n\n #####\n##+$ #\n# *  #\n######\n",
                 "; 1\n'First'\n-#####\n##+$-#\n#_*__#\n######",
                 "Comment:\n####\n#@$.#\nComment-End:\n\n1\n #####\n##+$ #\n# *  #\n######\nTitle: "
                 "First\nAuthor: Us\n",
                 "Title: First\r\n   #####\r\n  ##+$ #  \r\n  # *  # ; a remark\r\n  ######\r\n",
                 " #####\n##Pb #\n# B  #\n######\n; First\n",
                 "##########\n\n# First\n-5#|2#+$-#|#-*2-#|3(2#)\n",
                 "; First\n\u00A0#####\n##+$\u00A0#\n# *  #\n######\n",
                 "<SokobanLevels><LevelCollection><Level Id=\"First\"><L> #####</L><L>##+$ #</L>"
                 "<L># *  #</L><L>######</L></Level></LevelCollection></SokobanLevels>");
    INFO(text);
    const auto game = grid_game(text);
    REQUIRE(game->level_count() == 1);
    CHECK(game->layout(LevelId{}) == Layout{{6, 4}, U"-#######+$-##-*--#######"});
    CHECK(game->messages_before(LevelId{}) == std::vector<std::string>{"First"});
}

TEST_CASE("sokoban: titles stay with their boards") {
    const std::string text =
        GENERATE(as<std::string>(), "Title: A\n5#|#@$.#|5#\nTitle: B\n5#|#.$@#|5#\n",
                 "5#|#@$.#|5#\nTitle: A\n5#|#.$@#|5#\nTitle: B\n",
                 "; A\n5#|#@$.#|5#\n; B\n5#|#.$@#|5#\n", "5#|#@$.#|5#\n; A\n\n5#|#.$@#|5#\n; B\n");
    const Collection collection = parse_collection({"file", text});
    REQUIRE(collection.boards.size() == 2);
    CHECK(collection.boards[0].title == "A");
    CHECK(collection.boards[1].title == "B");
}

TEST_CASE("sokoban: a faulty board is refused by line and cause") {
    const auto [text, line, cause] = GENERATE(table<std::string, int, std::string>({
        {"; a\n#####\n# $.#\n#####\n", 2, "no player"},
        {"######\n#@$. #\n#  @ #\n######\n", 3, "second player"},
        {"######\n#@$$.#\n######\n", 1, "2 boxes but 1 goal"},
        {"#####\n#@$.#\n#   \n#####\n", 3, "not closed"},
        {"#####\n#@$.#\n# x #\n#####\n", 3, "\"x\""},
        {"#####\n#@$.#\n#\t#\n#####\n", 3, "tab"},
        {"5#|#@$.#|5#|2(#\n", 1, "never closed"},
        {"5#|#@$.#|99999999999999999999#\n", 1, "at most"},
        {"<SokobanLevels>\n<Level>\n</SokobanLevels>", 3, "XML"},
        {"only words\n", 0, "no Sokoban board"},
    }));
    const Loaded loaded = load({"file", text}, {.format = Format::Sokoban});
    REQUIRE_FALSE(loaded.game);
    CHECK(loaded.diagnostics.at(0).at.line == line);
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains(cause));
}

TEST_CASE("sokoban: our collection is a World, and is written as it was read") {
    const auto game = grid_game(read_source(testing::project_path("games/warehouse.xsb")).text);
    testing::check_world_contract(*game, make_id<LevelId>(2));
    const auto again = grid_game(game->files("copy").at(0).text);
    REQUIRE(again->level_count() == game->level_count());
    CHECK(again->info().title == game->info().title);
    for (std::size_t i = 0; i < game->level_count(); ++i) {
        const auto level = make_id<LevelId>(i);
        CHECK(again->layout(level) == game->layout(level));
        CHECK(again->messages_before(level) == game->messages_before(level));
    }
    CHECK_THROWS_AS(game->with_levels({{{3, 1}, U"#@#"}}), InputError);
}

TEST_CASE("sokoban: a collection takes another game's objects, and glyphs that it lacks") {
    const Source collection{"levels", "#######\n#+$ * #\n#######\n"};
    const auto game = grid_game(script_with(push_rule), {.levels = {collection}});
    Budget budget;
    const std::optional<Puzzle> puzzle = as_puzzle(*game, LevelId{}, budget);
    REQUIRE(puzzle);
    CHECK(to_layout(*puzzle) == to_layout(parse_collection(collection).boards[0]));
}

TEST_CASE("sokoban: --lenient waives as much for another game's levels") {
    const Source open{"levels", "#####\n#@$. \n#####\n"};
    const Source game{"game", script_with(push_rule)};
    CHECK_FALSE(load(game, {.levels = {open}}).game);
    const Loaded waived = load(game, {.levels = {open}, .lenient = true});
    CHECK(waived.game);
    CHECK_THAT(waived.diagnostics.at(0).message, Catch::Contains("not closed"));
    CHECK_FALSE(
        load(game, {.levels = {{"levels", "#####\n# $.#\n#####\n"}}, .lenient = true}).game);
}

TEST_CASE("sokoban: a start that depends on the seed is no one puzzle") {
    const auto starts_with = [](const std::string& rules) {
        return "run_rules_on_level_start\n" +
               script_with(rules + '\n' + push_rule, "all Pad on Barrel", "!m.!.o");
    };
    CHECK(is_plain(starts_with("[ Mine ] -> [ Barrel ]")));
    CHECK_FALSE(is_plain(starts_with("random [ Mine ] -> [ Barrel ]\n[ Mine ] -> [ ]")));
    CHECK(is_plain("run_rules_on_level_start\n" +
                   script_with("random [ Rock ] -> [ Rock Shine ]\n" + push_rule)));
}

TEST_CASE("sokoban: looks, sounds and rules that cannot fire leave pushing plain") {
    const std::string rules =
        GENERATE(as<std::string>(), push_rule, push_rule + " sfx0",
                 "[ Barrel | < Player ] -> [ < Barrel | < Player ]",
                 "[ left Player ] -> [ left Turned ]\n" + push_rule,
                 push_rule + "\nlate [ Barrel Pad ] -> [ Barrel Pad Shine ] message Good",
                 push_rule + "\n[ Player Mine ] -> restart");
    INFO(rules);
    CHECK(is_plain(script_with(rules)));
}

TEST_CASE("sokoban: any other rule does not") {
    const std::string rules = GENERATE(
        as<std::string>(), "", "horizontal " + push_rule, "random " + push_rule,
        push_rule + " again", "[ > Player | Barrel no Pad ] -> [ > Player | > Barrel ]",
        "[ > Player | ... | Barrel ] -> [ > Player | ... | > Barrel ]",
        "[ > Player | Barrel ] -> [ Player | > Barrel ]",
        "[ > Mole | Barrel ] -> [ > Mole | > Barrel ]\nlate [ Mole Pad ] -> [ Turned Pad ]",
        push_rule + "\n[ > Barrel | Barrel ] -> [ > Barrel | > Barrel ]",
        push_rule + "\n[ < Player | Barrel ] -> [ < Player | < Barrel ]",
        push_rule + "\n[ > Player | Rock ] -> [ > Player | ]",
        push_rule + "\n[ > Player | Pad ] -> [ Player | Pad ]",
        push_rule + "\n[ > Player | Pad ] -> [ > Player | > Pad ]",
        push_rule + "\nlate [ Player Pad ] -> [ Player ]",
        push_rule + "\nlate [ Player ] -> [ Player Mine ]\n[ Barrel Mine ] -> cancel");
    INFO(rules);
    CHECK_FALSE(is_plain(script_with(rules)));
}

TEST_CASE("sokoban: nor does another way to win, or a second player") {
    CHECK(is_plain(script_with(push_rule, "all Barrel on Pad", "mboo")));
    CHECK(is_plain(script_with(push_rule, "all Pad on Barrel", "bmbo")));
    CHECK_FALSE(is_plain(script_with(push_rule, "all Pad on Barrel", "mboo")));
    CHECK_FALSE(is_plain(script_with(push_rule, "some Barrel on Pad")));
    CHECK_FALSE(is_plain(script_with(push_rule, "all Pad on Barrel\nno Shine")));
    CHECK_FALSE(is_plain(script_with(push_rule, "all Pad on Barrel", "mmbo")));
}

}  // namespace rulewright::sokoban

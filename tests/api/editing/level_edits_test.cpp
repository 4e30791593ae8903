#include "api/editing/level_edits.hpp"

#include "interpreter/layout_text.hpp"
#include "tests/api/editing/samples.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

constexpr LevelId first_level{0};
constexpr LevelId second_level{1};
constexpr LevelId third_level{2};

std::string levels_in(const std::shared_ptr<const api::Draft>& draft) {
    return draft->text().text.substr(crate_rules().size());
}

}  // namespace

TEST_CASE("painting changes one row, in the author's letter case, and keeps its comment") {
    const auto draft = draft_of(crate_rules() + "  #####  (top)\n  #P*.# (here)\n  #..O#\n  #####");
    CHECK(levels_in(api::replace_level(*draft, first_level, painted(*draft, 1, {3, 1}, U'o'))) ==
          "  #####  (top)\n  #P*O# (here)\n  #..O#\n  #####");
    CHECK_THROWS_WITH(api::replace_level(*draft, first_level, painted(*draft, 1, {3, 1}, U'?')),
                      Catch::Contains("the legend has no \"?\""));
}

TEST_CASE("resizing keeps the outer wall whole, and comments on their rows") {
    const auto draft = draft_of(crate_rules() + "#####\n#P*.# (a)\n#.#O# (b)\n##### (c)\n");
    const auto resized = [&](Direction side, bool grow) {
        return levels_in(api::replace_level(*draft, first_level,
                                            api::resized_level(*draft, first_level, side, grow)));
    };
    CHECK(resized(Direction::Up, true) == "#####\n#...#\n#P*.# (a)\n#.#O# (b)\n##### (c)\n");
    CHECK(resized(Direction::Right, true) == "######\n#P*..# (a)\n#.#O.# (b)\n###### (c)\n");
    CHECK(resized(Direction::Left, false) == "####\n#*.# (a)\n##O# (b)\n#### (c)\n");
    CHECK(resized(Direction::Down, false) == "#####\n#P*.# (a)\n (b)\n##### (c)\n");
    CHECK(format_layout(api::empty_room(*draft, first_level)) == "#####\n#...#\n#p..#\n#####\n");
}

TEST_CASE("levels are added and removed between the author's messages and comments") {
    const auto draft = draft_of(crate_rules() + "P*O\nmessage Next\n(tricky)\nO*P\n\nP.*O\n");
    CHECK(levels_in(api::add_level_after(*draft, first_level, draft->grid().layout(third_level))) ==
          "P*O\n\nP.*O\n\nmessage Next\n(tricky)\nO*P\n\nP.*O\n");
    CHECK(levels_in(api::remove_level(*draft, second_level)) ==
          "P*O\nmessage Next\n(tricky)\n\nP.*O\n");
    CHECK(levels_in(api::remove_level(*draft, third_level)) ==
          "P*O\nmessage Next\n(tricky)\nO*P\n");
    CHECK_THROWS_WITH(api::remove_level(*crate_level("P*O"), first_level),
                      Catch::Contains("needs a level"));
}

TEST_CASE("a level moves with its comments and hints, and the opening and numbers stay") {
    const auto draft = draft_of(crate_rules() +
                                "message Welcome\n\n(one)\nP*O\n\nmessage Level 2 of 3\n"
                                "message Go left\nO*P\nmessage Far\nP.*O\n\nmessage The end\n");
    const auto moved = api::reorder_levels(*draft, {second_level, third_level, first_level});
    CHECK(levels_in(moved) ==
          "message Welcome\n\nmessage Go left\nO*P\n\nmessage Level 2 of 3\n"
          "message Far\nP.*O\n\n(one)\nP*O\n\nmessage The end\n");
    CHECK_THROWS_AS(api::reorder_levels(*draft, {first_level, first_level, third_level}),
                    InputError);
}

TEST_CASE("a level's key follows its board and the rules, and not its place") {
    const auto draft = draft_of(crate_rules() + "P*O\n\nO*P\n");
    const std::string key = draft->level_key(first_level);
    CHECK(api::reorder_levels(*draft, {second_level, first_level})->level_key(second_level) == key);
    CHECK(api::remove_level(*draft, second_level)->level_key(first_level) == key);
    CHECK(draft->level_key(second_level) != key);
    const std::string pulling = with_replaced(draft->text().text, "[ > Player |", "[ < Player |");
    CHECK(draft_of(pulling)->level_key(first_level) != key);
}

TEST_CASE("Sokoban boards keep their titles and their spelling of floor") {
    const auto draft = draft_of("; A\n#####\n#@$.#\n#####\nTitle: One\n\n; B\n6#|#.$-@#|6#\n");
    CHECK(api::reorder_levels(*draft, {second_level, first_level})->text().text ==
          "; B\n6#|#.$-@#|6#\n\n; A\n#####\n#@$.#\n#####\nTitle: One\n");
    CHECK(api::remove_level(*draft, first_level)->text().text.ends_with("; B\n6#|#.$-@#|6#\n"));
    const Layout wider = api::resized_level(*draft, second_level, Direction::Left, true);
    CHECK(api::replace_level(*draft, second_level, wider)
              ->text()
              .text.ends_with("; B\n#######\n#-.$-@#\n#######\n"));

    // A box without its goal is a fault, but the next stroke must be able to mend it.
    const auto alone = draft_of("#######\n#@$.  #\n#######\n");
    const auto faulty = api::replace_level(*alone, first_level, painted(*alone, 1, {4, 1}, U'$'));
    CHECK(
        api::replace_level(*faulty, first_level, painted(*faulty, 1, {5, 1}, U'.'))->text().text ==
        "#######\n#@$.$.#\n#######\n");
}

TEST_CASE("platformer levels are painted, and other files say why theirs cannot be") {
    const auto sample = [](const char* name) {
        return draft_of(read_source(project_path(name)).text);
    };
    const auto meadow = sample("games/platformer/meadow.txt");
    const Layout layout = painted(*meadow, 1, {0, 0}, U'X');
    CHECK(api::replace_level(*meadow, first_level, layout)->text().text ==
          'X' + meadow->text().text.substr(1));
    CHECK_THAT(sample("games/dungeons/crypt.xml")->why_not_editable(), Catch::Contains("no grid"));
    CHECK_THROWS_WITH(api::remove_level(*draft_of("title Broken\n"), first_level),
                      Catch::Contains("has errors"));
}

}  // namespace rulewright::testing

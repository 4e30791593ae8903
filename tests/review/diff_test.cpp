#include "review/diff.hpp"

#include "tests/review/layouts.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"

namespace rulewright::testing {
namespace {

std::vector<std::string> diff_lines(const Game& before, const Game& after,
                                    const DiffOptions& options = {}) {
    std::vector<std::string> lines;
    for (const LevelMatch& match : match_levels(before, after))
        lines.push_back(diff_text(diff_level(before, after, match, options)));
    return lines;
}

}  // namespace

TEST_CASE("diff: levels are matched though they were moved, edited, added and removed") {
    const auto game = own_game("crates.txt");
    const auto level = [&](std::uint32_t id) { return game->grid()->layout(LevelId{id}); };
    Layout broken = level(0);
    std::swap(broken.glyphs[broken.glyphs.find(U'*')], broken.glyphs[8]);
    const auto after = game->grid()->with_levels(
        {level(4), level(1), layout_of("#####|#p*o#|#####"), level(3), broken});
    const std::vector<std::string> lines = diff_lines(*game, *after);
    REQUIRE(lines.size() == 6);
    CHECK(lines[0] == "level 1 (was 5): same, untouched");
    CHECK(lines[1] == "level 2: same, untouched");
    CHECK(lines[2] == "level 3: added, won in 1 move");
    CHECK_THAT(lines[4], Catch::StartsWith("level 5 (edited, was 1): broken. It was won by "));
    CHECK(lines[5] == "old level 3: removed");
}

TEST_CASE("diff: a new glyph for the same object is no edit") {
    const std::string text = sketch_text({"", "p.o#\n\np#o.", "all player on target"});
    std::string respelt = sketch_text({"", "pxo.\n\np.ox", "all player on target"});
    respelt.replace(respelt.find("# = wall"), 1, "x");
    CHECK(diff_lines(*load_text(text), *load_text(respelt)) ==
          std::vector<std::string>{"level 1 (was 2): same, cannot be won",
                                   "level 2 (was 1): same, won in 2 moves"});
}

TEST_CASE("diff: a limit never makes a level broken") {
    const std::string level = "p.......\n........\n.......o";
    const auto before = load_sketch({"", level, "all player on target"});
    const auto after =
        load_sketch({"[ > player | target ] -> cancel", level, "all player on target"});
    const LevelMatch match = match_levels(*before, *after).at(0);
    CHECK(diff_level(*before, *after, match).change == LevelChange::Broken);
    const LevelDiff limited = diff_level(*before, *after, match, {.limits = {.states = 3}});
    CHECK(limited.change == LevelChange::Unknown);
    CHECK_FALSE(limited.proved);
}

}  // namespace rulewright::testing

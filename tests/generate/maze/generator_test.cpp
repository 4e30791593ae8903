#include "generate/maze/generator.hpp"

#include <algorithm>

#include "generate/maze/placement.hpp"
#include "interpreter/load.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::maze {
namespace {

WallGrid grid_of(int width, const std::string& cells) {
    WallGrid grid{{width, static_cast<int>(cells.size()) / width}};
    for (const char cell : cells) grid.walls.push_back(cell == '#');
    return grid;
}

// clang-format off
TEST_CASE("maze automata follow their rules") {
    CHECK(grow_rule_150(grid_of(5, "..#..").walls, 4) == grid_of(5, "..#.." ".###." "#.#.#" "#.#.#"));
    CHECK(next_generation(grid_of(3, "..." "###" "...")) == grid_of(3, ".#." "###" ".#."));
    CHECK(next_generation(grid_of(3, "###" "###" "###")) == grid_of(3, "###" "#.#" "###"));
    CHECK(next_generation(grid_of(3, "..." ".#." "...")) == grid_of(3, "..." "..." "..."));
    Random random(1);
    CHECK(join_rooms(grid_of(8, "..#..##."), random) == grid_of(8, ".....###"));
}

TEST_CASE("maze sprites go furthest apart, with a race's exit midway") {
    Random random(1);
    const Layout race = *place_sprites(grid_of(3, "#.." "..." "..#"), Kind::Race, random);
    CHECK(race.glyphs.find(exit_glyph) == 12);
    CHECK(race.glyphs.find_first_of(U"AE") == 8);
    CHECK(race.glyphs.find_last_of(U"AE") == 16);
}
// clang-format on

TEST_CASE("maze levels depend on the seed and not on the threads") {
    const auto last_level = [](const std::string& seed, unsigned threads) {
        return generate({.kind = Kind::Race, .count = 20, .seed = seed, .threads = threads})
            .game->layout(LevelId{19});
    };
    CHECK(last_level("a", 1) == last_level("a", 3));
    CHECK(last_level("a", 1) != last_level("b", 1));
}

TEST_CASE("maze races that the rival wins are kept only on request") {
    const auto lost = [](bool keep) {
        const Generated races =
            generate({.kind = Kind::Race, .count = 30, .keep_unsolvable = keep});
        return std::ranges::count(races.solutions, Status::Unsolvable, &Solution::status);
    };
    CHECK(lost(false) == 0);
    CHECK(lost(true) > 0);
}

TEST_CASE("maze requests that cannot be met come to an end") {
    CHECK(generate({.size = {3, 3}, .count = 1000}).limit == Limit::Incomplete);
    CHECK(generate({.limits = {.states = 2}}).limit == Limit::States);
    CHECK_THROWS_AS(generate({.size = {2, 9}}), InputError);
}

TEST_CASE("maze levels count against the memory only if they are kept") {
    Options options{.size = {60, 60}, .count = 12, .limits = {.memory = 4 << 20}};
    const Generated kept = generate(options);
    CHECK(kept.limit == Limit::Memory);
    REQUIRE(kept.game->level_count() > 0);

    std::vector<Layout> handed;
    options.keep_levels = false;
    options.on_level = [&](LevelId /*level*/, const Layout& layout) { handed.push_back(layout); };
    CHECK_FALSE(generate(options).limit);
    REQUIRE(handed.size() == 12);
    CHECK(handed.front() == kept.game->layout(LevelId{}));
}

TEST_CASE("maze automata stop at a limit") {
    Random random(1);
    Budget budget({.work = 1000});
    CHECK_THROWS_AS(random_walls({100, 100}, random, budget), LimitReached);
}

TEST_CASE("maze rules are those in games/vgdl") {
    for (const Kind kind : {Kind::Maze, Kind::Race}) {
        const TextFile file = empty_game(kind)->files(std::string(name_of(kind))).front();
        CHECK(file.text == read_source(testing::project_path("games/vgdl/" + file.name)).text);
    }
}

TEST_CASE("maze solutions also win the PuzzleScript game") {
    const Generated mazes = generate({.count = 2});
    const Loaded loaded = load({"maze.txt", as_puzzlescript(*mazes.game)});
    CHECK(loaded.diagnostics.empty());
    REQUIRE(loaded.game);
    Budget budget;
    CHECK(replays(*loaded.game, LevelId{1}, mazes.solutions[1].moves, "0", budget));
}

}  // namespace
}  // namespace rulewright::maze

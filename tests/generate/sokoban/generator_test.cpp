#include "generate/sokoban/generator.hpp"

#include <algorithm>
#include <set>

#include "generate/sokoban/output.hpp"
#include "generate/sokoban/placement.hpp"
#include "generate/sokoban/room.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::sokoban {

TEST_CASE("sokoban solutions are replayed within a run's time rather than after it") {
    GenerateOptions options{.size = {5, 5}, .boxes = 1, .count = 1, .candidates = 1};
    options.limits.time = Seconds(3600);
    MeasuredLevel level = generate(options).levels.at(0);
    CHECK(level.replayed);
    CHECK_THROWS_AS(replay_early(level, Budget({.work = 1})), LimitReached);
    level.search.moves.assign(1, Move::Undo);
    CHECK_THROWS_AS(replay_early(level, Budget()), std::logic_error);
}

TEST_CASE("sokoban: measures of a solution worked by hand") {
    const Puzzle puzzle = to_puzzle(to_layout(
        parse_collection({"", "#######\n#     #\n#@$.  #\n#  $ .#\n#######\n"}).boards[0]));
    // The first box overshoots its goal by one and comes back after the second is home.
    const SolutionMeasures solution = measure_solution(puzzle, parse_moves("RRldRRluurrdL"));
    CHECK(solution.moves == 13);
    CHECK(solution.pushes == 5);
    CHECK(solution.directional_pushes == 3);
    CHECK(solution.reverse_pushes == 1);
    CHECK(solution.box_changes == 2);
    const BoardMeasures board = measure_board(puzzle);
    CHECK(board.corner_goals == 1);
    CHECK(board.density == Approx(2.0 / 15));
    CHECK(board.row_entropy == Approx(0.6126).margin(0.0001));
}

TEST_CASE("sokoban: rooms are in one piece, and boxes keep their distance") {
    Random random("rooms");
    Budget budget;
    int placed = 0;
    for (int round = 0; round < 60; ++round) {
        const std::optional<Puzzle> room = draw_room({8, 7}, random);
        if (!room) continue;
        REQUIRE(regions_of(*room).size() == 1);
        const std::optional<Puzzle> puzzle = place_boxes(*room, 1, usual_spacing, random, budget);
        if (!puzzle) continue;
        ++placed;
        CHECK(puzzle->distance(puzzle->boxes[0], puzzle->goals[0]) >= usual_spacing);
    }
    CHECK(placed > 20);
}

TEST_CASE("sokoban: levels of any size are different, solved, in order and set by the seed") {
    const auto [width, height, boxes] =
        GENERATE(table<int, int, int>({{7, 5, 3}, {4, 4, 2}, {8, 1, 1}}));
    GenerateOptions options{.size = {width, height}, .boxes = boxes, .count = 4, .candidates = 8};
    const Generated alone = generate(options);
    options.threads = 3;
    const Generated together = generate(options);
    REQUIRE(alone.levels.size() == 4);
    REQUIRE(together.levels.size() == 4);
    std::set<std::u32string> different;
    for (std::size_t i = 0; i < 4; ++i) {
        Puzzle puzzle = alone.levels[i].puzzle;
        CHECK(to_layout(puzzle) == to_layout(together.levels[i].puzzle));
        CHECK(puzzle.size == Size{width + 2, height + 2});
        CHECK(std::ssize(puzzle.boxes) == boxes);
        CHECK_FALSE(find_fault(to_layout(puzzle)));
        different.insert(likeness(puzzle));
        for (const Move move : alone.levels[i].search.moves) make_move(puzzle, *direction_of(move));
        CHECK(puzzle.is_won());
        if (i > 0) CHECK(alone.levels[i - 1].solution->rating >= alone.levels[i].solution->rating);
    }
    CHECK(different.size() == 4);
}

}  // namespace rulewright::sokoban

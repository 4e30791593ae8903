#include "search/explore/region_search.hpp"

#include "search/explore/guided_search.hpp"
#include "tests/search/explore/sketched.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

using explore::RegionSearch;

const char* const warehouse =
    "p...........\n"
    ".*..*..*....\n"
    "............\n"
    "####.####.##\n"
    "............\n"
    "..*......*..\n"
    "o.o.o.##.o.o";

std::string walker_of(Sketched& level) {
    const auto explorer = explore::make_explorer(*level.world, level.setbacks);
    (void)run_to_end(*explorer, {.expansions = 8000});
    StateBatch before;
    StateBatch after;
    explorer->sample_moves(2000, before, after);
    return level.names_of(explore::find_walker(*level.world, before, after));
}

}  // namespace

TEST_CASE("each bit that the lane engine explains says what the board holds") {
    Sketched level({push_rule + "[ action player ] -> [ player random mark ]", "p*..\n.*.o", ""});
    std::size_t explained = 0;
    for (const char* moves : {"RRD", "DRRAU", "ARAD"}) {
        const OwnedState state = level.after(moves);
        BitMeanings meanings;
        REQUIRE(level.world->explain_bits(meanings));
        std::vector<Cell> cells;
        for (std::size_t bit = 0; bit < meanings.size(); ++bit) {
            if (!meanings[bit]) continue;
            ++explained;
            locate(*level.world, state, {{meanings[bit]->object}}, cells);
            CHECK(std::ranges::binary_search(cells, meanings[bit]->cell) ==
                  (has_bit(state, bit) == meanings[bit]->when_set));
        }
    }
    CHECK(explained > 20);
}

TEST_CASE("what goes about with the player is part of its pose, and what it pushes is not") {
    const std::string lamp = "late [ a ] -> [ ]\nlate [ player ] -> [ player a ]";
    Sketched plain({push_rule, warehouse, "some b"});
    Sketched lit({push_rule + lamp, warehouse, "some b"});
    CHECK(walker_of(plain) == "player");
    CHECK(walker_of(lit) == "player a");
}

TEST_CASE("the region search predicts most walks, and repeats exactly") {
    const Sketch sketch{push_rule, warehouse, "all target on crate"};
    Sketched level(sketch);
    RegionSearch search(*level.world, level.world->info().player.objects, level.setbacks);
    const SearchResult result = run_to_end(search, {.states = 500'000});
    REQUIRE(result.status == Status::Solved);
    CHECK(level.is_won_by(result.moves));
    CHECK(!result.shortest);
    CHECK(search.moves_covered() > 4 * search.moves_played());

    Sketched again(sketch);
    RegionSearch second(*again.world, again.world->info().player.objects, again.setbacks);
    CHECK(run_to_end(second, {.states = 500'000}).moves == result.moves);
}

TEST_CASE("the region search gives no solution that rests on a wrong prediction") {
    // Any one crate in the top row opens the gate, which no list of facts can say. The level needs
    // all of them out of that row before the player goes through.
    const std::string rules = push_rule +
                              "[ crate a ] [ player ] -> [ crate a ] [ player target ]\n"
                              "[ > player no target | c ] -> cancel\n"
                              "[ target ] -> [ ]\n"
                              "[ a ] [ player b ] -> [ a ] [ player b target ]\n"
                              "[ crate a ] [ player b target ] -> [ crate a ] [ player b ]\n"
                              "[ player b target ] -> win\n";
    Sketched level({rules, "p....###\n.*.*.###\n.aaa.ccb\n.....###", ""});
    REQUIRE(search(*level.world, {.algorithm = Algorithm::BreadthFirst}, level.budget).status ==
            Status::Unsolvable);
    RegionSearch regions(*level.world, level.world->info().player.objects, level.setbacks);
    const SearchResult result = run_to_end(regions, {});
    CHECK(result.status == Status::Unknown);
    CHECK(result.limit == Limit::Incomplete);
}

TEST_CASE("the region search goes through a setback that cannot be avoided") {
    Sketched level(mended_only_by_winning);
    for (int move = 0; move < 5000; ++move) level.setbacks.note_move(0b01, 0b01);
    RegionSearch regions(*level.world, level.world->info().player.objects, level.setbacks);
    const SearchResult result = run_to_end(regions, {});
    REQUIRE(result.status == Status::Solved);
    CHECK(level.is_won_by(result.moves));
}

TEST_CASE("on random games the region search wins only by moves that replay, and proves nothing") {
    int solvable = 0;
    int solved = 0;
    for_each_random_level(11, 200, [&](const Game& game, World& world, Budget& budget) {
        explore::Setbacks setbacks;
        RegionSearch regions(world, world.info().player.objects, setbacks);
        const SearchResult found = run_to_end(regions, {.states = 20'000, .work = 4'000'000});
        REQUIRE(found.status != Status::Unsolvable);
        if (found.status == Status::Solved) {
            Budget unlimited;
            REQUIRE(replay(game, LevelId{}, found.moves, "0", unlimited).won);
        }
        if (search(world, {.algorithm = Algorithm::BreadthFirst}, budget).status != Status::Solved)
            return;
        ++solvable;
        solved += found.status == Status::Solved ? 1 : 0;
    });
    CHECK(solvable > 20);
    CHECK(solved * 10 >= solvable * 9);
}

TEST_CASE("the guided search solves a large level, and its two parts share a limit") {
    const Sketch sketch{push_rule,
                        "p.....#.........\n"
                        "..*...#...*..*..\n"
                        "....*......*....\n"
                        "..*...#.........\n"
                        "##.######.##.###\n"
                        "......#.........\n"
                        "..*......*......\n"
                        "......###..##ooo\n"
                        "......###....ooo\n"
                        "......######..oo",
                        "all target on crate"};
    const Sketched cut_short(sketch);
    const SearchResult cut =
        run_to_end(*explore::make_guided_search(*cut_short.world), {.expansions = 20'000});
    CHECK(cut.limit == Limit::Expansions);
    CHECK(cut.expanded < 21'000);

    Sketched level(sketch);
    const SearchResult result =
        run_to_end(*explore::make_guided_search(*level.world), {.expansions = 1'000'000});
    REQUIRE(result.status == Status::Solved);
    CHECK(level.is_won_by(result.moves));
}

TEST_CASE(
    "the guided search still proves a level unsolvable, in the memory that the explorer needs") {
    const Sketch sketch{push_rule, "*.....\n.*.*..\n..p...\n.*....\no.o.oo", "all target on crate"};
    const SearchResult alone = explore_alone(*Sketched(sketch).world, {});
    const std::optional<std::size_t> memory =
        GENERATE_COPY(std::optional<std::size_t>(), std::optional(alone.bytes * 5 / 4));
    const Sketched level(sketch);
    const SearchResult result =
        run_to_end(*explore::make_guided_search(*level.world), {.memory = memory});
    CHECK(result.status == Status::Unsolvable);
    CHECK(result.states == alone.states);
    CHECK(result.expanded > alone.expanded);
}

}  // namespace rulewright::testing

#include "tests/search/explore/sketched.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {

TEST_CASE("the explorer agrees with breadth-first search on random games") {
    int exhausted = 0;
    int solved = 0;
    for_each_random_level(5, 150, [&](const Game& /*game*/, World& world, Budget& budget) {
        const SearchResult proof = search(world, {.algorithm = Algorithm::BreadthFirst}, budget);
        if (proof.status == Status::Unknown) return;
        const SearchResult found = explore_alone(world, {.states = 200'000, .work = 30'000'000});
        if (proof.status == Status::Solved) {
            REQUIRE(found.status != Status::Unsolvable);
            solved += found.status == Status::Solved ? 1 : 0;
            return;
        }
        REQUIRE(found.status == Status::Unsolvable);
        REQUIRE(found.states == proof.states);
        REQUIRE(found.expanded == proof.expanded);
        ++exhausted;
    });
    CHECK(exhausted > 10);
    CHECK(solved > 10);
}

TEST_CASE("the explorer reaches every state of a large level, and repeats exactly") {
    Sketched dead({push_rule, "*.....\n.*.*..\n..p...\n.*....\no.o.oo", "all target on crate"});
    const SearchResult proof =
        search(*dead.world, {.algorithm = Algorithm::BreadthFirst}, dead.budget);
    const SearchResult found = explore_alone(*dead.world, {});
    REQUIRE(proof.states > 50'000);
    CHECK(found.status == Status::Unsolvable);
    CHECK(found.states == proof.states);
    CHECK(found.expanded == proof.states);

    const Sketch live{push_rule, "p.......o\n.*.*.*...\n.........\n.*.*....o\no...o...o",
                      "all target on crate"};
    const SearchResult first = explore_alone(*Sketched(live).world, {.states = 300'000});
    REQUIRE(first.status == Status::Solved);
    CHECK(explore_alone(*Sketched(live).world, {.states = 300'000}).moves == first.moves);
}

TEST_CASE("the explorer keeps the states that look doomed") {
    Sketched level(mended_only_by_winning);
    const SearchResult found = explore_alone(*level.world, {});
    REQUIRE(found.status == Status::Solved);
    CHECK(found.expanded > 1000);
    CHECK(level.is_won_by(found.moves));
}

}  // namespace rulewright::testing

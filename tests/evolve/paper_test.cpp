#include "evolve/paper/paper.hpp"

#include "evolve/paper/ruleset.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

TEST_CASE("the paper's heuristics and crossovers") {
    using enum syntax::Modifier;
    const std::vector<std::string> objects{"Background", "Wall", "Player", "Crate"};
    const paper::Rule push{{{Forward, "Player"}, {None, "Crate"}},
                           {{Forward, "Player"}, {Forward, "Crate"}}};
    const paper::Rule erratic{{{Forward, "Wall"}, {None, "Crate"}},
                              {{TurnLeft, "Player"}, {TurnRight, "Crate"}}};
    CHECK(paper::heuristics_of({push}, objects).mean() == Approx(4.5 / 5));
    CHECK(paper::heuristics_of({erratic}, objects).few_directions == Approx(1.0 / 3));
    CHECK(paper::heuristics_of({erratic}, objects).player_on_left == 0);

    paper::Ruleset a{push};
    paper::Ruleset b{erratic};
    rulewright::Random random(0);
    cross(a, b, paper::Crossover::HandSide, random);
    CHECK(a == paper::Ruleset{{push.left, erratic.right}});
    mutate(b, paper::Mutator::HandSideSwap, objects, random);
    CHECK(b == paper::Ruleset{{push.right, erratic.left}});
}

TEST_CASE("the paper's algorithm makes rulesets feasible and valid") {
    const Evolved evolved = evolve_as_paper(crates(), {}, {.generations = 15, .threads = 2});
    REQUIRE(evolved.history.size() == 16);
    CHECK(evolved.history.back().tally.solved > evolved.history.front().tally.solved);
    CHECK(evolved.history.back().tally.invalid < evolved.history.front().tally.invalid);
    CHECK_FALSE(evolved.results.empty());
}

}  // namespace
}  // namespace rulewright::evolve

#include "evolve/levels/trial.hpp"

#include "evolve/levels/levels.hpp"
#include "evolve/levels/rating_cache.hpp"
#include "review/hardness.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

Layout hall_with(const std::string& top_row) {
    return drawn({top_row, "........", ".p*..*..", "...*..o.", ".o..o..o", "........"});
}

TEST_CASE("a hopeless level is proved lost long before its states run out") {
    const Limits limits{.states = 5'000};
    const Trial cornered(crates(), hall_with("*......."), limits);
    CHECK(cornered.failed_gate() == Gate::Solvable);
    CHECK(cornered.result().states < 2'000);
    const Trial open(
        crates(), drawn({"........", ".*......", ".p*..*..", "...*..o.", ".o..o..o", "........"}),
        limits);
    CHECK(open.failed_gate() == Gate::Decided);
    CHECK(open.result().limit == Limit::States);
}

TEST_CASE("a search is given up early only if it cannot get as deep as is wanted") {
    const auto states_of = [](const Layout& layout, std::size_t moves_wanted, Status status) {
        const Trial trial(crates(), layout, {.states = 20'000}, Trial::Search::BreadthFirst, {},
                          moves_wanted);
        CHECK(trial.result().status == status);
        return trial.result().states;
    };
    const Layout hall =
        drawn({"........", ".*......", ".p*..*..", "...*..o.", ".o..o..o", "........"});
    CHECK(states_of(hall, 0, Status::Unknown) >= 20'000);
    CHECK(states_of(hall, 60, Status::Unknown) < 10'000);
    const Layout corridor = drawn({"p" + std::string(600, '.') + "*o"});
    CHECK(states_of(corridor, 1'000, Status::Solved) > 600);
}

TEST_CASE("a need is proved although the plays without it are too many to search") {
    const Layout layout = drawn({"........", "..*..*..", "cp.*....", "...*.*..", "........"});
    Trial trial(crates_and_coins(), layout, {.states = 5'000});
    REQUIRE(trial.solution() == parse_moves("L"));
    CHECK_FALSE(trial.win_without(std::vector{RuleId{1}}));
}

TEST_CASE("a screen is asked once, and only about a level that is solved or large") {
    int asked = 0;
    const auto gate_of = [&](const Layout& layout) {
        const auto refuse = [&] {
            ++asked;
            return std::optional(Gate::Habits);
        };
        return Trial(crates(), layout, {.states = 5'000}, Trial::Search::OrGuided, refuse)
            .failed_gate();
    };
    CHECK(gate_of(drawn({"*p.o"})) == Gate::Solvable);
    CHECK(asked == 0);
    CHECK(gate_of(drawn({"p*.o"})) == Gate::Habits);
    CHECK(gate_of(hall_with("...*....")) == Gate::Habits);
    CHECK(asked == 2);
}

TEST_CASE("a trial's hardness is that of its solution played move by move") {
    for (const LevelId level : {LevelId{0}, LevelId{1}, LevelId{2}}) {
        Trial trial(crates(), crates().layout(level), {});
        Budget budget;
        const auto world = crates().world(
            level, {.reduce = true, .track_rules = true, .reduce_on_trial = true}, budget);
        CHECK(trial.hardness() == hardness_of(*world, trial.solution(), budget).value);
    }
}

TEST_CASE("a level that is too large gets the same guided search with and without limits") {
    const Layout layout = drawn({"..*.*...............", "p.*.*...........*.o.",
                                 ".*.*................", "...................."});
    Trial limited(crates(), layout, {.states = 4'000}, Trial::Search::OrGuided);
    Trial again(crates(), layout, {}, Trial::Search::Guided);
    REQUIRE_FALSE(limited.failed_gate());
    REQUIRE_FALSE(limited.result().shortest);
    CHECK(again.effort().expanded == limited.effort().expanded);
}

TEST_CASE("a rating is recalled only where rating afresh would give the same") {
    const Layout layout = drawn({"p*.o"});
    RatingCache cache;
    cache.keep({layout, 100, 9, 1}, Gate::Idea);
    CHECK(std::get<Gate>(cache.find({layout, 100, 9, 1}).value()) == Gate::Idea);
    CHECK_FALSE(cache.find({layout, 100, 8, 1}));
    CHECK_FALSE(cache.find({layout, 200, 9, 1}));
    CHECK_FALSE(cache.find({layout, 100, 9, 2}));
    CHECK_FALSE(cache.find({drawn({"p.*o"}), 100, 9, 1}));
    cache.keep({layout, 100, 9, 1}, Gate::Solvable);
    CHECK(cache.find({layout, 100, 9, 2}));
    CHECK_FALSE(cache.find({layout, 100, 9, 2, false}));
}

TEST_CASE("each result shows its effort, although candidates are not measured for it") {
    const Layout start = crates().layout(LevelId{});
    const auto effort_of = [](const Layout& layout) {
        return static_cast<double>(Trial(crates(), layout, {}).effort().expanded);
    };
    const Evolved evolved = evolve_levels(crates(), {.starts = {start}}, {.generations = 8});
    REQUIRE_FALSE(evolved.results.empty());
    for (const Result& result : evolved.results) {
        const DesignLevel& level = result.design.levels.front();
        CHECK(score_of(level.scores, "effort") == effort_of(level.layout));
        CHECK(score_of(result.design.scores, "gain") == effort_of(level.layout) / effort_of(start));
    }
}

}  // namespace
}  // namespace rulewright::evolve

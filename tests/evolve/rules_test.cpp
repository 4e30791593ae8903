#include <algorithm>

#include "evolve/rules/judge.hpp"
#include "evolve/rules/revision.hpp"
#include "evolve/rules/showcase.hpp"
#include "evolve/rules/whole_game.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

TEST_CASE("a mechanic is explained as what it keeps, changes, adds and drops") {
    const Studio studio(crates(), {}, Purpose::Variation);
    const std::string push = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";
    const std::string pull = "[ < Player | Crate ] -> [ < Player | < Crate ]\n";
    const std::string far = "[ > Player | ... | Crate ] -> [ > Player | ... | > Crate ]\n";
    const auto summary = [&](const std::string& rules) {
        std::string text;
        for (const auto& rule : explain(mechanic_of(rules), studio.origin(), studio.words())) {
            text += std::string(name_of(rule.standing)) + ' ';
        }
        return text + format_score(studio.departures(mechanic_of(rules)));
    };
    // The last that is kept is the win condition.
    CHECK(summary(push + pull) == "kept new kept 0");
    CHECK(summary(far) == "changed was kept 0");
    CHECK(summary(far + pull) == "changed was new kept 1");
    CHECK(summary(pull) == "new kept dropped 1");
    CHECK(summary("[ > Player | Crate ] -> [ > Crate | Player ]") == "new kept dropped 1");
}

TEST_CASE("variations keep the author's rules first, and each does something else") {
    const RuleOptions options{
        .levels = {LevelId{1}, LevelId{2}}, .weights = variation_weights, .gates = {.levels = 1}};
    const Evolved evolved = evolve_rules(crates(), options, {.generations = 3, .count = 20});
    REQUIRE(evolved.results.size() >= 3);
    const Studio studio(crates(), options, Purpose::Variation);
    std::set<std::set<std::string>> ideas;
    std::vector<double> departures;
    for (const Result& result : evolved.results) {
        const auto deeds = new_deeds(result.design.mechanic, studio.origin(), studio.words());
        CHECK((deeds.empty() || ideas.insert(deeds).second));
        departures.push_back(studio.departures(result.design.mechanic));
        const auto as_original = crates().with_levels(layouts_of(*result.game));
        CHECK(std::abs(std::ssize(shortest_of(*as_original).moves) -
                       std::ssize(shortest_of(*result.game).moves)) >= 4);
    }
    CHECK(std::ranges::is_sorted(departures));
    CHECK(departures.at(2) == 0);
    CHECK(departures.back() <= 1);
}

TEST_CASE("the gates stop cheats") {
    const std::string push = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";
    const Studio studio(crates(), {.from_scratch = true}, Purpose::NewGame);
    const Archive none;
    const Budget clock;
    Job job{none, 0, 0, Random(0), clock};
    const Allowance allowance{20'000, 4'000};
    const Layout hard = crates().layout(LevelId{2});

    Judge faulty(studio, mechanic_of(push + "[ > Crate | Crate Wall ] -> [ > Crate | ]"), allowance,
                 job);
    CHECK_FALSE(faulty.compiles());
    Judge padded(studio, mechanic_of(push + "[ > Target ] -> [ Target ]"), allowance, job);
    std::optional<DesignLevel> level = padded.judge(hard);
    REQUIRE(level);
    CHECK(level->solution.size() == shortest_of(crates(), 2).moves.size());
    CHECK(score_of(level->scores, "traps") > 0);
    padded.find_needs(*level);
    CHECK(level->needs == std::vector<std::size_t>{0});

    SECTION("one key") {
        CHECK_FALSE(padded.judge(drawn({"p............*o"})));
    }
    SECTION("random play") {
        CHECK_FALSE(padded.judge(drawn({"p.......", "#######.", "#####o*."})));
    }
    SECTION("a few moves") {
        CHECK_FALSE(
            Judge(studio, mechanic_of("[ > Player ] [ Target ] -> [ Player ] [ ]"), allowance, job)
                .judge(hard));
    }
    SECTION("new rules that are not needed") {
        const Studio with_push(crates(), {}, Purpose::NewGame);
        const Mechanic both = mechanic_of(push + "[ < Player | Crate ] -> [ < Player | < Crate ]");
        CHECK_FALSE(Judge(with_push, both, allowance, job).judge(crates().layout(LevelId{1})));
    }
    SECTION("rules that never settle") {
        const Judge restless(studio, mechanic_of("[ Crate | no Obstacle ] -> [ | Crate ] again"),
                             allowance, job);
        CHECK_FALSE(restless.behaviour({hard}));
    }
}

TEST_CASE("a whole game says what its player needs, and its changes say what the author does") {
    const auto made = [](Purpose purpose, const std::string& rules, const std::string& row) {
        const Studio studio(crates_and_coins(), {}, purpose);
        return make_whole({{mechanic_of(rules).rules, studio.origin().goals}, {{drawn({row})}}},
                          "New", studio);
    };
    const auto text = [](const Result& result) { return result.game->files("game").front().text; };
    const std::string shove = "[ action Player | Crate ] -> [ action Player | > Crate ]\n";
    const std::string mint = "[ > Player | Wall ] -> [ > Player | Coin ]";
    CHECK_THAT(text(made(Purpose::NewGame, shove, "p*o")), !Catch::Contains("no Coin"));
    CHECK_THAT(text(made(Purpose::NewGame, shove, "cp*o")), Catch::Contains("no Coin"));
    CHECK_THAT(text(made(Purpose::NewGame, shove + mint, "#p*o")), Catch::Contains("no Coin"));

    const Result variation = made(Purpose::Variation, shove, "p*o");
    CHECK_THAT(text(variation), Catch::Contains("no Coin") && Catch::Contains("message Push!"));
    CHECK(variation.rules.back().text == "noaction");
    CHECK(variation.rules.back().standing == Standing::Dropped);
}

TEST_CASE("a game that only joins the rules of two others is not shown") {
    const Studio studio(crates(), {}, Purpose::NewGame);
    const std::string pull = "[ < Player | Crate ] -> [ < Player | < Crate ]\n";
    const std::string barge = "[ > Player | Target ] -> [ > Player | > Target ]\n";
    const auto design = [](const std::string& rules, const std::string& row, double fitness) {
        return Design{
            .mechanic = mechanic_of(rules), .levels = {{drawn({row})}}, .fitness = fitness};
    };
    const Design both = design(pull + barge, "p.o*", 1);
    CHECK(showcase({design(pull, "*p.o", 3), both}, 9, studio).size() == 2);
    CHECK(showcase({design(pull, "*p.o", 3), design(barge, "po.*", 2), both}, 9, studio).size() ==
          2);
}

TEST_CASE("an evolved game keeps its promises") {
    const Evolved evolved = evolve_games(crates(), {.locked = {RuleId{}}, .gates = {.levels = 2}},
                                         {.generations = 2, .islands = 2, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    for (const Result& result : evolved.results) {
        const syntax::Tree tree = dynamic_cast<const PuzzleScriptGame&>(*result.game).tree();
        CHECK(std::ranges::count(tree.rules, crates().tree().rules.front()) == 1);
        REQUIRE(result.game->level_count() == 2);
        CHECK(shortest_of(*result.game).moves.size() >= 10);
        CHECK(shortest_of(*result.game).moves.size() < shortest_of(*result.game, 1).moves.size());
        const auto as_original = crates().with_levels(layouts_of(*result.game));
        CHECK(shortest_of(*as_original).status == Status::Unsolvable);
        CHECK(shortest_of(*as_original, 1).status == Status::Unsolvable);
    }
}

}  // namespace
}  // namespace rulewright::evolve

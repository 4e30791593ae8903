#include <algorithm>

#include "evolve/script/graft.hpp"
#include "evolve/script/revision.hpp"
#include "evolve/script/rule_edits.hpp"
#include "evolve/script/titles.hpp"
#include "evolve/script/whole_game.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "review/level_review.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::evolve {
namespace {

std::string text_of(const Result& result) {
    return result.game->files("game").front().text;
}

std::ptrdiff_t count_standing(const Result& result, Standing standing) {
    return std::ranges::count_if(result.rules, [&](const ExplainedRule& rule) {
        return rule.standing == standing && rule.text.find('>') != std::string::npos;
    });
}

TEST_CASE("a mechanic is explained as what it keeps, changes, adds and drops") {
    const CratesContext context(Purpose::Twist);
    const std::string push = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";
    const std::string pull = "[ < Player | Crate ] -> [ < Player | < Crate ]\n";
    const std::string far = "[ > Player | ... | Crate ] -> [ > Player | ... | > Crate ]\n";
    const auto summary = [&](const std::string& rules) {
        std::string text;
        for (const auto& rule : explain(mechanic_of(rules), context.origin(), context.words())) {
            text += std::string(name_of(rule.standing)) + ' ';
        }
        return text + std::to_string(context.departures(mechanic_of(rules)));
    };
    // The last that is kept is the win condition.
    CHECK(summary(push + pull) == "kept new kept 0");
    CHECK(summary(far) == "changed was kept 0");
    CHECK(summary(far + pull) == "changed was new kept 1");
    CHECK(summary(pull) == "new kept dropped 1");
    CHECK(summary("[ > Player | Crate ] -> [ > Crate | Player ]") == "new kept dropped 1");
}

TEST_CASE("twists keep the author's text, and leave its markers and decoration alone") {
    const RuleOptions options{.weights = variation_weights, .gates = variation_gates};
    const Evolved evolved = evolve_rules(garden(), options, {.generations = 2, .threads = 2});
    REQUIRE(evolved.results.size() >= 3);
    for (const Result& result : evolved.results) {
        CHECK(count_standing(result, Standing::Dropped) == 0);
        CHECK(count_standing(result, Standing::New) + count_standing(result, Standing::Changed) ==
              1);
        for (const ExplainedRule& rule : result.rules) {
            for (const char* name : {"Pressed", "Shade", "Bee", "One", "GardenerLeft"})
                CHECK((rule.origin.empty() || rule.text.find(name) == std::string::npos));
        }
        for (const char* line : {" This comment runs on.)\n", "Wall   = Hedge or HedgeTop\n",
                                 "(Looks)\n", "late random [ Bed ] -> [ Bed random Bee ]\n",
                                 "(the one rule that everybody knows)\n"})
            CHECK_THAT(text_of(result), Catch::Contains(line));
        const auto as_original = garden().with_levels(layouts_of(*result.game));
        CHECK(std::abs(std::ssize(shortest_of(*as_original).moves) -
                       std::ssize(shortest_of(*result.game).moves)) >= 4);
    }
}

TEST_CASE("win conditions change only if that is asked for") {
    const bool is_asked = GENERATE(false, true);
    const RuleOptions options{.levels = {LevelId{1}},
                              .win_conditions = is_asked,
                              .weights = variation_weights,
                              .gates = {.moves = 4, .random = 1, .levels = 1}};
    const Evolved evolved =
        evolve_rules(crates(), options, {.generations = 6, .count = 50, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    const auto has_new_goal = [](const Result& result) {
        return result.game->as_puzzlescript()->tree().win_conditions !=
               crates().tree().win_conditions;
    };
    CHECK(std::ranges::any_of(evolved.results, has_new_goal) == is_asked);
}

TEST_CASE("a whole game brings its twist in with one line, and says when it needs the action key") {
    const CratesContext context(Purpose::Twist, crates_and_coins());
    Mechanic mechanic = context.origin();
    mechanic.rules.push_back(
        mechanic_of("[ action Player | Crate ] -> [ action Player | > Crate ]").rules.front());
    const Result result = make_playable_game({mechanic, {{drawn({"p*o"})}}}, "New", context);
    CHECK(result.game->messages_before(LevelId{}) ==
          std::vector<std::string>{
              "Push!", "When the player acts next to a crate, the crate is pushed away."});
    CHECK(result.rules.back().text == "noaction");
    CHECK(result.rules.back().standing == Standing::Dropped);
}

TEST_CASE("an evolved game teaches its mechanic, and then needs old and new together") {
    const Evolved evolved = evolve_games(crates(), {.gates = {.levels = 3}},
                                         {.generations = 2, .islands = 2, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    for (const Result& result : evolved.results) {
        INFO(text_of(result));
        const GridGame& game = *result.game;
        std::vector<RuleId> old_rules;
        std::vector<RuleId> new_rules;
        for (std::size_t rule = 0; rule < game.info().rules.size(); ++rule) {
            const bool is_old = game.info().rules[rule].text == crates().info().rules.front().text;
            (is_old ? old_rules : new_rules).push_back(make_id<RuleId>(rule));
        }
        REQUIRE(old_rules.size() == 1);
        REQUIRE(game.level_count() == 3);
        double hardness = 0;
        for (std::size_t level = 0; level < 3; ++level) {
            const DesignLevel& made = result.design.levels[level];
            CHECK(std::exchange(hardness, score_of(made.scores, "hardness")) <=
                  score_of(made.scores, "hardness"));
            CHECK_FALSE(wins(*game.without_rules(new_rules), made.layout, made.solution, {}));
            if (level > 0)
                CHECK_FALSE(wins(*game.without_rules(old_rules), made.layout, made.solution, {}));
        }
    }
}

TEST_CASE("every mechanic of the stock can be lifted into another game") {
    const CratesContext context(Purpose::NewGame, garden());
    const std::unique_ptr<RuleSpace> space = script_rule_space(context.original());
    const std::vector<Lender> stock =
        lenders_for({.stock = testing::project_path("games/mechanics")});
    REQUIRE(stock.size() >= 25);
    for (const Lender& lender : stock) {
        INFO(lender.game->info().title);
        for (std::size_t level = 0; level < lender.game->level_count(); ++level)
            CHECK(shortest_of(*lender.game, level).status == Status::Solved);
        Random random(0);
        Mechanic mechanic = context.origin();
        const std::vector<syntax::Statement> lifted = graft(lender, mechanic, context, random);
        REQUIRE_FALSE(lifted.empty());
        mechanic.rules.insert(mechanic.rules.end(), lifted.begin(), lifted.end());
        CHECK(std::holds_alternative<CompiledMechanic>(space->build(mechanic)));
        CHECK_THAT(mechanic.borrowed.at(0).message,
                   !Catch::Contains("crate") && Catch::EndsWith("."));
        for (const syntax::Object& object : mechanic.additions.objects)
            CHECK(object.name.text != "Crate");
        const auto is_pit = [](const syntax::Object& object) { return object.name.text == "Pit"; };
        if (lender.game->info().title == "Crumbling")
            CHECK(std::ranges::any_of(mechanic.additions.objects, is_pit));
    }
}

TEST_CASE("what is borrowed comes with its objects and its credit") {
    const RuleOptions options{.gates = {.levels = 2},
                              .borrow = {garden().with_levels(layouts_of(garden()))}};
    const Evolved evolved =
        evolve_games(crates(), options, {.generations = 3, .islands = 2, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    const Result& result = evolved.results.front();
    CHECK_THAT(result.game->info().author, Catch::Contains("with rules from Garden by A Gardener"));
    CHECK_THAT(text_of(result), Catch::Contains("\nLever\nred\n") && !Catch::Contains("Shade"));
    CHECK(std::ranges::count(result.rules, "borrowed from Garden by A Gardener",
                             &ExplainedRule::origin) > 0);
}

TEST_CASE("mutation reaches the rest of the language") {
    const CratesContext context(Purpose::NewGame, garden());
    const std::unique_ptr<RuleSpace> space = script_rule_space(context.original());
    Random random(0);
    std::string made;
    std::optional<Mechanic> parent;
    for (int tried = 0; tried < 4000; ++tried) {
        Judged<Mechanic> twisted =
            space->propose(parent && tried % 8 != 0 ? &*parent : nullptr, random);
        const auto* mechanic = std::get_if<Mechanic>(&twisted);
        if (mechanic == nullptr || !mechanic->borrowed.empty() || !context.compile(*mechanic))
            continue;
        parent = *mechanic;
        if (!mechanic->additions.objects.empty()) made += "an object\n";
        for (const syntax::Statement& statement : mechanic->rules) {
            if (context.is_new(statement) || std::holds_alternative<syntax::LoopMark>(statement))
                made += puzzlescript::print(statement) + '\n';
        }
    }
    for (const char* part : {"] [", "Obstacle", "stationary", "perpendicular", "rigid", "\n+ ",
                             "startloop", "an object"}) {
        INFO(part);
        CHECK(made.find(part) != std::string::npos);
    }
}

TEST_CASE("titles show no identifier") {
    CHECK(plain_name("Snowman_base") == "Snowman Base");
    CHECK(plain_name("AnyRedBlock2") == "Red Block");
    CHECK(plain_name("CRATE") == "Crate");
}

TEST_CASE("a VGDL game gets twists among its interactions") {
    const auto game = load_game(testing::project_path("games/vgdl/holes.txt"));
    const Evolved twists =
        evolve_rules(*game->grid(), {.weights = variation_weights, .gates = variation_gates},
                     {.generations = 2, .threads = 2});
    const Evolved games = evolve_games(*game->grid(), {.gates = {.levels = 2}},
                                       {.generations = 2, .islands = 2, .threads = 2});
    for (const Evolved* evolved : {&twists, &games}) {
        REQUIRE_FALSE(evolved->results.empty());
        const Result& result = evolved->results.front();
        CHECK(count_standing(result, Standing::Kept) == 4);
        CHECK(count_standing(result, Standing::New) >= 1);
        CHECK_THAT(text_of(result), Catch::StartsWith("# Holes: push"));
    }
}

}  // namespace
}  // namespace rulewright::evolve

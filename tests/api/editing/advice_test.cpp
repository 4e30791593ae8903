#include <nlohmann/json.hpp>

#include "api/editing/designs.hpp"
#include "api/editing/explain.hpp"
#include "api/editing/suggestions.hpp"
#include "api/editing/verdicts.hpp"
#include "api/editing/wall_effects.hpp"
#include "review/measure.hpp"
#include "tests/api/editing/samples.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

/// No test should come near this.
constexpr Limits ample_time{.time = Seconds(600)};

/// Stops as soon as there is any.
std::vector<api::Suggestion> first_suggestions(const api::Draft& draft,
                                               api::SuggestOptions options) {
    std::atomic<bool> enough = false;
    options.limits = {.time = ample_time.time, .interrupt = &enough};
    options.threads = 1;
    options.on_progress = [&](const api::Suggestions& found) { enough = !found.levels.empty(); };
    std::vector<api::Suggestion> found = api::suggest(draft, LevelId{}, options).levels;
    REQUIRE_FALSE(found.empty());
    for (const api::Suggestion& one : found) {
        Budget budget;
        CHECK(
            replays(*draft.grid().with_levels({one.layout}), {}, one.solution.moves, "0", budget));
    }
    return found;
}

}  // namespace

TEST_CASE("a level's verdict tells its length, what it needs and which piece is idle") {
    const auto draft = crate_level("####### #P*.O.# #....*# #######");
    const Solution solution = api::solve_soon(*draft, LevelId{}, ample_time);
    CHECK(format_moves(solution.moves) == "RR");
    CHECK(solution.shortest);
    const api::Json json = api::json_of(api::examine_level(*draft, solution, ample_time), *draft);
    CHECK(json["needs"] == api::Json{1});
    CHECK(json["mechanics"] == api::Json{"push crate"});
    CHECK(json["idle"] == api::Json{19});
    CHECK(api::solve_soon(*crate_level("##### #*PO# #####"), {}, ample_time).status ==
          Status::Unsolvable);

    const std::atomic<bool> stale = true;
    CHECK(api::solve_soon(*draft, LevelId{}, {.interrupt = &stale}).status == Status::Unknown);
}

TEST_CASE("a survey searches only the levels that have changed") {
    api::LevelSurvey survey;
    survey.update(*draft_of(crate_rules() + "P*O\n\n*PO\n"), ample_time);
    const auto edited = draft_of(crate_rules() + "*PO\n\nP*.O\n\nP*O\n");
    const api::Json known = survey.json(*edited);
    CHECK(known.size() == 2);
    CHECK(known[edited->level_key(LevelId{0})]["status"] == "unsolvable");
    survey.update(*edited, ample_time);
    CHECK(survey.json(*edited)[edited->level_key(LevelId{1})]["length"] == 2);
}

TEST_CASE("a wall is tried on each cell of floor") {
    const auto draft = crate_level("####### #P..*O# #.....# #######");
    std::string effects;
    for (const api::WallEffect& effect : api::wall_effects(*draft, LevelId{}, ample_time)) {
        const api::Json json = api::json_of(effect);
        effects +=
            json["kind"].get<std::string>() + (effect.moves > 0 ? json["moves"].dump() : "") + ' ';
    }
    CHECK(effects == "longer2 breaks none none none none none ");
}

TEST_CASE("suggestions meet their aim, and leave locked cells alone") {
    const auto draft =
        crate_level("######## #......# #.P*...# #..#...# #.O..#.# #......# ########");
    const Layout start = draft->grid().layout(LevelId{});
    const double hardness = measure_level(draft->grid(), LevelId{}).hardness->value;
    using Aim = api::SuggestionAim;
    const Aim aim = GENERATE(Aim::Harder, Aim::Easier);
    std::vector<Cell> locked;
    for (int x = 0; x < start.size.width; ++x) locked.push_back(start.size.cell({x, 2}));
    for (const auto& one : first_suggestions(*draft, {.aim = aim, .locked = locked})) {
        const double now =
            measure_level(*draft->grid().with_levels({one.layout}), {}).hardness->value;
        CHECK((aim == Aim::Harder ? now > hardness : now < hardness));
        for (const Cell cell : locked)
            CHECK(one.layout.glyphs[index(cell)] == start.glyphs[index(cell)]);
    }
    CHECK_THROWS_WITH(api::suggest(*draft, LevelId{}, {.aim = Aim::Repaired}),
                      Catch::Contains("needs no repair"));
}

TEST_CASE("a smaller level has less floor") {
    const auto draft = crate_level("####### #.....# #.P*O.# #.....# #######");
    for (const auto& one : first_suggestions(*draft, {.aim = api::SuggestionAim::Smaller}))
        CHECK(std::ranges::count(one.layout.glyphs, U'.') < 12);
}

TEST_CASE("a repair needs the mechanics that are required of it") {
    const std::string push = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";
    const std::string rules = with_replaced(
        crate_rules(), push, push + "\n(pull)\n[ < Player | Crate ] -> [ < Player | < Crate ]\n");
    const auto draft = draft_of(rules + "########\n#*#....#\n##..P.O#\n#......#\n########\n");
    REQUIRE(draft->anatomy().mechanics.size() == 2);
    for (const auto& one :
         first_suggestions(*draft, {.aim = api::SuggestionAim::Repaired, .needs = {2}})) {
        const auto level = draft->grid().with_levels({one.layout});
        CHECK(review_level(*level, draft->anatomy(), {}).mechanics[1].need == Need::Needed);
    }
}

TEST_CASE("the last move is explained rule by rule, and a play leaves a trail") {
    const auto draft = crate_level("P.*O");
    const auto explained = api::explain_last_move(draft->grid(), LevelId{}, parse_moves("RR"));
    const api::Json steps = api::json_of(explained, draft->grid().info())["steps"];
    REQUIRE(steps.size() == 3);
    CHECK(steps[1]["rule"] == "[ > Player | Crate ] -> [ > Player | > Crate ]");
    CHECK(steps[1]["changes"][0]["after"] == "right crate");
    CHECK(api::player_trail(draft->grid(), LevelId{}, parse_moves("LRR")) ==
          std::vector{Cell{0}, Cell{1}, Cell{2}});
}

TEST_CASE("evolved games are opened from a folder, and bred on from") {
    const api::DesignFolder stored = api::open_designs(project_path("tests/stored/2/rules"));
    CHECK(stored.kind == api::DesignKind::Twist);
    CHECK(stored.games.size() == 6);
    CHECK_THROWS_WITH(api::open_designs(project_path("games")), Catch::Contains("no results"));
    CHECK_THROWS_WITH(api::breed_on(stored, {}), Catch::Contains("keep a result"));

    const Workspace here;
    const api::Draft draft(here.path("crates.txt"),
                           {read_source(project_path("games/crates.txt")).text});
    api::EvolveRun run{.generations = 6, .islands = 1, .threads = 1};
    const auto first = api::evolve_designs(draft.opened(), api::DesignKind::Level, run);
    CHECK(first.path == here.path("evolved/crates-levels-1"));
    REQUIRE_FALSE(first.games.empty());
    const std::string kept = api::adopt_design(draft, first.games.back())->text().text;
    CHECK(kept == read_source(first.games.back().file).text);
    run.keep_results = {first.games.size()};
    run.generations = 7;
    CHECK(read_source(api::breed_on(first, run).games.front().file).text == kept);
}

}  // namespace rulewright::testing

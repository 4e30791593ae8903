#include <nlohmann/json.hpp>

#include "api/editing/bookmark.hpp"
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

TEST_CASE("suggestions that have been seen are not given again") {
    const auto draft = crate_level("####### #P*.#O# #.....# #######");
    api::SuggestOptions options{.aim = api::SuggestionAim::Repaired, .count = 1, .threads = 1};
    for (int asked = 0; asked < 3; ++asked) {
        std::atomic<bool> found = false;
        options.limits = {.time = Seconds(600), .interrupt = &found};
        options.on_progress = [&](const api::Suggestions& some) { found = !some.levels.empty(); };
        const Layout layout = api::suggest(*draft, LevelId{}, options).levels.at(0).layout;
        CHECK(std::ranges::count(options.seen, layout) == 0);
        options.seen.push_back(layout);
    }
}

TEST_CASE("a draft tells whether leniency would open it, and keeps that out of its errors") {
    const std::string text = crate_level("P*O")->text().text;
    CHECK_FALSE(draft_of(text)->opens_leniently());
    CHECK_FALSE(draft_of(with_replaced(text, "Target on", "Tagret on"))->opened().game);
    const auto draft = draft_of(with_replaced(text, "OBJECTS", "OBJECTS\n\nHole\nblack\n"));
    CHECK(draft->opens_leniently());
    CHECK_FALSE(draft->opened().game);
    REQUIRE(draft->opened().errors().size() == 1);
    CHECK_THAT(draft->opened().errors().front().message, !Catch::Contains("lenient"));
}

TEST_CASE("a bookmark keeps the level, and passes over a file that is not its own") {
    const Workspace here;
    const std::string name = ".game.txt.bookmark.json";
    const auto bookmark = [&] { return api::Bookmark(here.path("game.txt")); };
    bookmark().move_to(4);
    CHECK(bookmark().level() == 4);
    CHECK(here.read(name) == read_source(project_path("tests/stored/1/" + name)).text);
    bookmark().move_to(1);
    CHECK_FALSE(std::filesystem::exists(here.path(name)));
    for (const char* damaged :
         {"", "[]", R"({"level":-2})", R"({"level":0})", R"({"level":"3"})"}) {
        here.write(name, damaged);
        CHECK(bookmark().level() == 1);
    }
    here.write("other", "mine");
    std::filesystem::remove(here.path(name));
    std::filesystem::create_symlink(here.path("other"), here.path(name));
    bookmark().move_to(2);
    CHECK(here.read("other") == "mine");
}

}  // namespace rulewright::testing

#include "api/editing/designs.hpp"

#include <nlohmann/json.hpp>
#include <set>

#include "evolve/folder.hpp"
#include "tests/api/editing/samples.hpp"
#include "tests/support/catch.hpp"

namespace rulewright::testing {
namespace {

std::string text_of_result(const api::EvolvedGame& design) {
    return design.game.game->grid()->canonical_text();
}

/// Our game of crates with two small levels, as if its file were in the workspace.
api::OpenedGame small_crates(const Workspace& here) {
    const auto draft = crate_level(
        "####### #..O..# #.#*#.# #..*..# #.PO..# #######  "
        "####### #.....# #O.*#.# #..*..# #O.#.P# #######");
    return api::open_text(draft->text().text, {}, here.path("small.txt").string());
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

TEST_CASE("a folder that is opened later has its results' new rules") {
    const Workspace here;
    const std::string game = GENERATE(
        "games/crates.txt --level 2",
        "games/vgdl/holes.txt --level 1-3 --max-states 20000 --gate moves=3 --gate random=1");
    const Ran ran =
        here.run("rulewright evolve rules " + game + " --generations 1 --out run --json");
    const std::vector<nlohmann::json> printed = ran.json_lines();
    const api::DesignFolder folder = api::open_designs(here.path("run"));
    REQUIRE(folder.games.size() == printed.size());
    for (std::size_t i = 0; i < printed.size(); ++i) {
        std::vector<std::string> rules;
        for (const nlohmann::json& rule : printed[i]["rules"]) {
            if (rule.contains("origin")) rules.push_back(rule["rule"]);
        }
        REQUIRE_FALSE(rules.empty());
        CHECK(folder.games[i].new_rules == rules);
        CHECK_THAT(folder.games[i].summary.at(0), !Catch::StartsWith("Mechanics"));
    }
}

TEST_CASE("the new rules of an older folder are recalled from its checkpoint") {
    const api::DesignFolder folder = api::open_designs(project_path("tests/stored/2/rules"));
    CHECK_FALSE(folder.resumes);
    CHECK(folder.games[0].new_rules ==
          std::vector<std::string>{"[ > Player | Crate ] -> [ Crate | Player ]"});
    CHECK(folder.games[0].summary ==
          std::vector<std::string>{
              "When the player moves into a crate, the player trades places with the crate."});
    for (const char* older : {"1/rules", "1/game", "2/rules", "2/game"}) {
        INFO(older);
        for (const auto& design : api::open_designs(project_path("tests/stored") / older).games)
            CHECK_FALSE(design.new_rules.empty());
    }
}

TEST_CASE("a run is bred on from its folder alone, whatever its game and options were") {
    const auto [words, generations] = GENERATE(table<std::string, std::size_t>({
        {"rules games/crates.txt --level 2 --lock 1 --seed x --weight use=2 "
         "--gate moves=4 "
         "--borrow games/mechanics/chains.txt --set habits=none --max-states 9000",
         1},
        {"levels games/vgdl/holes.txt", 6},
        {"levels games/crates.txt --level 2 --symmetry left-right --size 9x7 --splice", 12},
        {"levels games/warehouse.xsb --level 2 --keep-count all", 30},
        {"pack games/crates.txt --level 2 --gate levels=2", 6},
    }));
    INFO(words);
    const Workspace here;
    REQUIRE(here.run("rulewright evolve " + words + " --islands 1 --out run --generations " +
                     std::to_string(generations) + " && mv run moved")
                .exit == 0);
    const api::DesignFolder folder = api::open_designs(here.path("moved"));
    REQUIRE(folder.resumes);
    api::EvolveRun run{.keep_results = {folder.games.size()}, .generations = generations + 1};
    if (folder.games.size() > 1) run.drop_results = {1};
    const api::DesignFolder bred = api::breed_on(folder, run);
    CHECK(bred.path == folder.path);
    CHECK(split_lines(here.read("moved/log.jsonl")).size() == generations + 1);
    REQUIRE_FALSE(bred.games.empty());
    CHECK(layouts_of(*bred.games.front().game.game->grid()) ==
          layouts_of(*folder.games.back().game.game->grid()));
    CHECK(bred.games.front().new_rules == folder.games.back().new_rules);
    for (const api::EvolvedGame& design : std::span(bred.games).subspan(1))
        CHECK(text_of_result(design) != text_of_result(folder.games.front()));
}

TEST_CASE("a result does not inherit level files from the one that had its number") {
    const Workspace here;
    const api::OpenedGame game = api::open_file(project_path("games/vgdl/holes.txt"));
    const GridGame& grid = *game.game->grid();
    evolve::Folder folder(here.path("run"), false);
    for (const std::size_t count : {3U, 1U}) {
        std::vector<evolve::Result> results(count);
        for (evolve::Result& result : results)
            result.game = grid.with_levels(std::vector(count, grid.layout(LevelId{})));
        folder.publish("Holes", results, {});
    }
    CHECK(here.run("cd run && LC_ALL=C ls *.txt*").out == "01.txt\n01_lvl0.txt\n");
}

TEST_CASE("a stored origin resumes, and a damaged one leaves the results open") {
    const Workspace here;
    std::filesystem::copy(project_path("tests/stored/origin-1"), here.path("run"));
    const api::DesignFolder stored = api::open_designs(here.path("run"));
    REQUIRE(stored.resumes);
    CHECK(api::breed_on(stored, {.keep_results = {2}, .generations = 2}).games.at(0).new_rules ==
          stored.games.at(1).new_rules);
    const std::string whole = here.read("run/origin.json");
    for (const std::string& damaged :
         {whole.substr(0, whole.size() / 2),
          with_replaced(whole, R"("version":1)", R"("version":2)"),
          with_replaced(whole, R"("rules")", R"("rites")"), with_replaced(whole, "OBJECTS", "")}) {
        here.write("run/origin.json", damaged);
        here.write("run/rules.json", damaged);
        const api::DesignFolder folder = api::open_designs(here.path("run"));
        CHECK_FALSE(folder.resumes);
        CHECK_THAT(folder.notes.at(0), Catch::Contains("origin.json cannot be used"));
        CHECK_FALSE(folder.games.at(0).new_rules.empty());
    }
}

TEST_CASE("asking again for twists gives others, and the latest are found again") {
    const Workspace here;
    const api::OpenedGame game = small_crates(here);
    CHECK_FALSE(api::latest_designs(game));
    std::set<std::vector<std::string>> seen;
    for (int asked = 0; asked < 3; ++asked) {
        const auto folder = api::evolve_designs(game, api::DesignKind::Twist, {.generations = 2});
        REQUIRE_FALSE(folder.games.empty());
        for (const api::EvolvedGame& design : folder.games)
            CHECK(seen.insert(design.new_rules).second);
    }
    const auto latest = api::latest_designs(game);
    REQUIRE(latest);
    CHECK(latest->path == here.path("evolved/small-rules-3"));
    CHECK(latest->notes.empty());
    const auto changed = api::open_text(crate_level("P*O")->text().text, {}, game.name);
    CHECK_THAT(api::latest_designs(changed)->notes.at(0), Catch::Contains("earlier version"));
}

}  // namespace
}  // namespace rulewright::testing

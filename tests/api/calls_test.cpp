#include <cmath>
#include <future>
#include <nlohmann/json.hpp>

#include "api/api.hpp"
#include "search/restricted/restricted_game.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

using api::Verdict;

/// The second level cannot be won: its box is in a corner.
constexpr std::string_view two_rooms = "######\n#@$ .#\n######\n\n#####\n#$@.#\n#####\n";

api::OpenedGame open_ours(const std::string& name) {
    return api::open_file(project_path("games/" + name));
}

/// Without what differs from run to run.
template <class Lines>
std::vector<nlohmann::json> comparable(const Lines& lines) {
    std::vector<nlohmann::json> kept;
    for (const auto& line : lines) {
        kept.push_back(nlohmann::json::parse(line.dump()));
        for (const char* key : {"seconds", "file", "solutions"}) kept.back().erase(key);
    }
    return kept;
}

template <class Result>
void check_same_as(const std::string& command, const Result& result) {
    const Ran ran = Workspace().run("rulewright " + command + " --json");
    INFO(command << '\n' << ran.err);
    REQUIRE_FALSE(ran.out.empty());
    CHECK(comparable(api::json_lines(result)) == comparable(ran.json_lines()));
    CHECK(static_cast<int>(result.verdict) == ran.exit);
}

}  // namespace

TEST_CASE("a game from a string is solved, with each level handed over in order") {
    std::vector<std::size_t> told;
    const auto note = [&](const api::SolvedLevel& level) {
        told.push_back(level_number(level.solution.level));
    };
    const api::SolveResult result =
        api::solve(api::open_text(two_rooms), {.report = true, .on_level = note});
    CHECK(told == std::vector<std::size_t>{1, 2});
    CHECK(format_moves(result.levels.at(0).solution.moves) == "RR");
    CHECK(result.levels.at(1).solution.status == Status::Unsolvable);
    CHECK(result.verdict == Verdict::ProvedNo);
    CHECK_THAT(result.report, Catch::Contains("1 solved, 1 unsolvable, 0 unknown"));
}

TEST_CASE("a refused game can be checked, and is an error to other calls") {
    const api::OpenedGame game = api::try_open_text("no game", {}, "note.txt");
    const api::CheckResult checked = api::check(game);
    CHECK(checked.verdict == Verdict::BadInput);
    CHECK(checked.faults.at(0).file == "note.txt");
    CHECK(api::solve(game).verdict == Verdict::BadInput);
    CHECK_THROWS_AS(api::open_text("no game"), InputError);
    CHECK_THROWS_AS(api::run(game), InputError);
    CHECK_THROWS_AS(api::verify(game), InputError);
    CHECK_THROWS_AS(api::export_promela(game), InputError);
    CHECK_THROWS_AS(api::evolve_game(game), InputError);
    CHECK_THROWS_AS(api::review(api::OpenedGame{}), InputError);
}

TEST_CASE("calls check the options that no flag has checked for them") {
    const api::OpenedGame game = api::open_text(two_rooms);
    CHECK_THROWS_WITH(api::LevelList(0), Catch::Contains("count from 1"));
    CHECK_THROWS_WITH(api::measure(game, {.levels = 3}), Catch::Contains("no level 3"));
    CHECK_THROWS_WITH(api::run(game, {.level = api::LevelList::parse("1-2")}),
                      Catch::Contains("one level"));
    CHECK_THROWS_WITH(api::solve(game, {.weight = NAN}), Catch::Contains("weight"));
    CHECK_THROWS_WITH(api::solve(game, {.limits = {.time = Seconds(-1)}}), Catch::Contains("time"));
    CHECK_THROWS_WITH(api::review(game, {.seed = ""}), Catch::Contains("seed"));
    CHECK_THROWS_WITH(api::render(game, {.scale = -1}), Catch::Contains("scale"));
    CHECK_THROWS_WITH(api::generate_maze({.count = 0}), Catch::Contains("count"));
    CHECK_THROWS_WITH(api::generate_dungeon({.map = {.rooms = 1}}), Catch::Contains("rooms"));
    CHECK_THROWS_WITH(api::evolve_rules(game, {.rules = {.lock = {0}}}),
                      Catch::Contains("at least 1"));
    CHECK_THROWS_WITH(api::Attempt(game.game, LevelId{2}), Catch::Contains("level"));
}

TEST_CASE("calls with their defaults give what their commands give") {
    const api::OpenedGame game = open_ours("crates.txt");
    check_same_as("check games/crates.txt", api::check(game));
    check_same_as("run games/crates.txt --moves RU --explain",
                  api::run(game, {.moves = parse_moves("RU"), .explain = true}));
    check_same_as("verify games/crates.txt --level 1", api::verify(game, {.levels = 1}));
    check_same_as("generate race --count 2 --out races", api::generate_race({.count = 2}));
    check_same_as("generate dungeon --count 2 --out maps", api::generate_dungeon({.count = 2}));
    check_same_as("evolve rules games/crates.txt --from-scratch --generations 4 --islands 2",
                  api::evolve_rules(game, {.run = {.generations = 4, .islands = 2},
                                           .rules = {.from_scratch = true}}));
}

TEST_CASE("an interrupt stops its own call and no other") {
    const api::OpenedGame game = api::open_text(two_rooms);
    std::atomic<bool> stop = false;
    const auto stop_now = [&](const api::SolvedLevel&) { stop = true; };
    auto other = std::async(std::launch::async, [&] { return api::solve(game); });
    const api::SolveResult stopped =
        api::solve(game, {.limits = {.interrupt = &stop}, .threads = 1, .on_level = stop_now});
    CHECK(stopped.verdict == Verdict::Interrupted);
    CHECK(stopped.levels.size() == 1);
    CHECK(other.get().levels.size() == 2);

    CHECK(api::review(game, {.limits = {.interrupt = &stop}}).verdict == Verdict::Interrupted);
    CHECK(api::generate_maze({.limits = {.interrupt = &stop}}).verdict == Verdict::Interrupted);
}

TEST_CASE("an exception from a callback comes out of the call") {
    const auto fail = [](const api::VerifiedLevel&) { throw std::domain_error("mine"); };
    CHECK_THROWS_AS(api::verify(api::open_text(two_rooms), {.on_level = fail}), std::domain_error);
}

TEST_CASE("levels evolve by the caller's own fitness") {
    const auto by_length = [](const evolve::Candidate& candidate) {
        const Solution found =
            solve(candidate.game, LevelId{},
                  {.search = {.algorithm = Algorithm::BreadthFirst}, .limits = candidate.limits});
        return evolve::Appraisal{found.status, found.moves, found.shortest,
                                 1000 + static_cast<double>(found.moves.size())};
    };
    const api::EvolveResult result = api::evolve_levels(
        open_ours("crates.txt"), {.run = {.generations = 2, .islands = 1}, .fitness = by_length});
    const evolve::Result& best = result.evolved.results.at(0);
    CHECK(best.design.fitness == 1000 + static_cast<double>(best.solutions.at(0).moves.size()));
    CHECK(best.file.empty());
}

TEST_CASE("wrapped games pass on the questions whose answers stay true") {
    const Restrictions one_move{.max_moves = 1};
    const auto rooms = open_ours("dungeons/crypt.xml").game;
    CHECK(restrict_player(rooms, one_move)->as_dungeon() == rooms->as_dungeon());
    const auto meadow = open_ours("platformer/meadow.txt").game;
    CHECK(restrict_player(meadow, one_move)->as_platformer() == meadow->as_platformer());

    const auto collection = api::open_text(two_rooms).game;
    REQUIRE(collection->as_puzzlescript() != nullptr);
    const auto restricted = restrict_player(collection, one_move);
    CHECK(restricted->as_puzzlescript() == nullptr);
    CHECK(restricted->anatomy().mechanics.size() == 1);
    REQUIRE(restricted->grid() != nullptr);
    const Layout first = restricted->grid()->layout(LevelId{});
    CHECK(solve(*collection->grid()->with_levels({first}), LevelId{}, {}).status == Status::Solved);
    CHECK(solve(*restricted->grid()->with_levels({first}), LevelId{}, {}).status ==
          Status::Unsolvable);
    CHECK(restricted->grid()->canonical_text() != collection->grid()->canonical_text());
}

}  // namespace rulewright::testing

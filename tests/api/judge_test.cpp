#include "api/judge.hpp"

#include <nlohmann/json.hpp>

#include "api/evolve.hpp"
#include "api/measure.hpp"
#include "api/written_levels.hpp"
#include "interpreter/layout_text.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

using Texts = std::vector<std::string>;

api::OpenedGame game_to_judge(const std::string& name = "crates.txt") {
    return api::open_file(project_path("games/" + name));
}

Texts statuses_in(const api::JudgeResult& result) {
    Texts statuses;
    for (const api::Json& line : api::json_lines(result)) statuses.push_back(line.at("status"));
    return statuses;
}

}  // namespace

TEST_CASE("judge: each level gets its own judgement, in order, however faulty the others are") {
    const Texts levels{"\n  P*.O \n\n", "*PO", "P*?O", "P*O\n..", "", "p*o\r\n...\r\n"};
    const api::JudgeResult result = api::judge_levels(game_to_judge(), levels, {.threads = 2});
    CHECK(result.verdict == api::Verdict::Done);
    REQUIRE(statuses_in(result) ==
            Texts{"solved", "unsolvable", "invalid", "invalid", "invalid", "solved"});
    CHECK(format_moves(result.judgements[0].levels[0].solution.moves) == "RR");
    const Diagnostic& glyph = result.judgements[2].candidate.diagnostics.at(0);
    CHECK(glyph.file == "<candidate 3>");
    CHECK(glyph.at == Position{1, 3});
    CHECK(result.judgements[3].candidate.diagnostics.at(0).at.line == 2);
}

TEST_CASE("judge: a game's own level, as text, is judged as `measure` finds it") {
    const api::OpenedGame game = game_to_judge(
        GENERATE("curling.txt", "warehouse.xsb", "vgdl/maze.txt", "platformer/meadow.txt"));
    const Texts level{format_layout(game.game->grid()->layout(LevelId{}))};
    const Measurement judged = api::judge_levels(game, level).judgements.at(0).levels.at(0);
    const Measurement measured = api::measure(game, {.levels = 1}).levels.at(0);
    REQUIRE(judged.hardness);
    CHECK(judged.solution.moves.size() == measured.solution.moves.size());
    CHECK(judged.hardness->value == measured.hardness->value);
    CHECK_FALSE(
        api::judge_levels(game, level, {.hardness = false}).judgements[0].levels[0].hardness);
}

TEST_CASE("judge: Sokoban levels may be ragged, and a dungeon has no levels to write") {
    const Texts levels{"######\n#@$ .#\n#####", "#####\n#$ .#\n#####"};
    CHECK(statuses_in(api::judge_levels(game_to_judge("warehouse.xsb"), levels)) ==
          Texts{"solved", "invalid"});
    CHECK_THROWS_WITH(api::judge_levels(game_to_judge("dungeons/crypt.xml"), levels),
                      Catch::Contains("not grids"));
}

TEST_CASE("judge: a game is solved only if all of its levels are") {
    const std::string good = "#####\n#@$.#\n#####\n";
    const std::vector<api::CandidateGame> games{
        game_to_judge(), good + "\n#####\n#$@.#\n#####\n", "title Nothing more",
        good + "\n#####\n# $.#\n#####\n", api::OpenedGame{}};
    const api::JudgeResult result = api::judge_games(games);
    CHECK(statuses_in(result) == Texts{"solved", "unsolvable", "invalid", "invalid", "invalid"});
    CHECK(result.judgements[0].levels.size() == 5);
    CHECK(result.judgements[3].candidate.errors().size() == 1);
    const std::vector<api::CandidateGame> large{game_to_judge("curling.txt")};
    CHECK(statuses_in(api::judge_games(large, {.limits = {.states = 2}})) == Texts{"unknown"});
}

TEST_CASE("judge: an interrupt keeps the first judgements") {
    std::atomic<bool> stop = false;
    const api::JudgeResult result = api::judge_levels(
        game_to_judge(), Texts(50, "P*O"),
        {.limits = {.interrupt = &stop}, .threads = 1, .on_judgement = [&](const api::Judgement&) {
             stop = true;
         }});
    CHECK(result.verdict == api::Verdict::Interrupted);
    CHECK(statuses_in(result) == Texts{"solved"});
}

TEST_CASE("judge: evolution climbs a rating of solved levels") {
    const auto rate = [](const Layout&, const Measurement& level) {
        const auto ups = static_cast<double>(std::ranges::count(level.solution.moves, Move::Up));
        return api::Rating{ups, {{"ups", ups}}};
    };
    const api::OpenedGame game = game_to_judge();
    const api::EvolveResult result = api::evolve_levels(
        game, {.run = {.generations = 6}, .fitness = api::fitness_of_solved(rate)});
    const evolve::DesignLevel& best = result.evolved.results.at(0).design.levels.at(0);
    CHECK(best.fitness > *rate({}, api::measure(game, {.levels = 1}).levels.at(0)).fitness);
    CHECK(evolve::score_of(best.scores, "ups") ==
          static_cast<double>(std::ranges::count(best.solution, Move::Up)));
}

}  // namespace rulewright::testing

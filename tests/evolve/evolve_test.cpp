#include <algorithm>
#include <catch2/catch.hpp>

#include "evolve/levels/edits.hpp"
#include "evolve/levels/effort.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/levels/marks.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/paper/paper.hpp"
#include "evolve/paper/ruleset.hpp"
#include "evolve/records.hpp"
#include "evolve/rules/changes.hpp"
#include "evolve/rules/judge.hpp"
#include "evolve/rules/wording.hpp"
#include "grammar/puzzlescript/parser.hpp"
#include "grammar/text.hpp"
#include "interpreter/load.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::evolve {
namespace {

using puzzlescript::PuzzleScriptGame;

const PuzzleScriptGame& crates() {
    static const auto game = load_game(testing::project_path("games/crates.txt"));
    return dynamic_cast<const PuzzleScriptGame&>(*game);
}

Layout drawn(const std::vector<std::string>& rows) {
    Layout layout{{static_cast<int>(rows.front().size()), static_cast<int>(rows.size())}};
    for (const std::string& row : rows) layout.glyphs += to_code_points(row);
    return layout;
}

Mechanic mechanic_of(const std::string& rules) {
    Diagnostics diagnostics;
    return {puzzlescript::parse_rules(rules + '\n', diagnostics), crates().tree().win_conditions};
}

Solution shortest_of(const Game& game, std::size_t level = 0) {
    return solve(game, make_id<LevelId>(level), {.search = {.algorithm = Algorithm::BreadthFirst}});
}

const Layout& best_layout(const Evolved& evolved) {
    REQUIRE_FALSE(evolved.results.empty());
    return evolved.results.front().design.levels.front().layout;
}

TEST_CASE("an archive keeps the fittest of each niche and of each behaviour") {
    Archive archive;
    archive.admit({.niche = "pull", .behaviour = 1, .fitness = 2});
    archive.admit({.niche = "push", .behaviour = 2, .fitness = 3});
    archive.admit({.niche = "pull", .behaviour = 3, .fitness = 1});
    archive.admit({.niche = "swap", .behaviour = 2, .fitness = 1});
    REQUIRE(archive.designs().size() == 2);
    CHECK(archive.designs().back().behaviour == 1);
    archive.admit({.niche = "pull", .behaviour = 2, .fitness = 4});
    CHECK(archive.designs().size() == 1);
}

TEST_CASE("a long walk is not hard") {
    const auto effort_of = [](const Layout& layout) {
        Budget budget;
        return measure_effort(*crates().with_levels({layout})->world(LevelId{}, {}, budget), {});
    };
    const Effort walk = effort_of(drawn({"p" + std::string(40, '.') + "*o"}));
    CHECK(walk.solution.size() == 41);
    CHECK(walk.difficulty == 0);
    CHECK(effort_of(crates().layout(LevelId{2})).difficulty > 100);
}

TEST_CASE("mirror images of a solution are the same solution") {
    CHECK(solution_shape(parse_moves("UURDLLA")) == solution_shape(parse_moves("LLDRUUA")));
    CHECK(solution_shape(parse_moves("UURDLLA")) != solution_shape(parse_moves("UURULLA")));
    CHECK(solutions_alike(parse_moves("UURDLLDRRULD"), parse_moves("UULDRRDLLURDD")));
    CHECK_FALSE(solutions_alike(parse_moves("UURDLLDRRULD"), parse_moves("UUUUULLLDDRR")));
}

TEST_CASE("levels get harder, the same on any number of threads") {
    const LevelOptions options{.starts = {crates().layout(LevelId{})}};
    const Evolved one = evolve_levels(crates(), options, {.generations = 8});
    const Evolved three = evolve_levels(crates(), options, {.generations = 8, .threads = 3});
    CHECK(best_layout(one) == best_layout(three));
    CHECK(one.total.solved == three.total.solved);
    CHECK(score_of(one.results.front().design.scores, "gain") > 3);
    for (const Result& result : one.results)
        CHECK(shortest_of(*result.game).status == Status::Solved);
}

TEST_CASE("levels keep to what the designer asks") {
    LevelOptions options{.starts = {crates().layout(LevelId{1})}};
    const Layout start = options.starts.front();
    const auto evolved = [&] {
        return best_layout(evolve_levels(crates(), options, {.generations = 20}));
    };
    SECTION("cells and counts") {
        options.constraints.kept_cells = marked_cells(crates(), start, {{"target", "1,1-1,4"}});
        options.constraints.kept_counts = marked_objects(crates(), {{"Wall"}});
        const Layout made = evolved();
        REQUIRE(options.constraints.kept_cells.size() == 6);
        for (const Point point : options.constraints.kept_cells) {
            const std::size_t cell = index(start.size.cell(point));
            CHECK(made.glyphs[cell] == start.glyphs[cell]);
        }
        CHECK(std::ranges::count(made.glyphs, '#') == std::ranges::count(start.glyphs, '#'));
    }
    SECTION("a size and symmetry, from nothing") {
        options.from_scratch = true;
        options.constraints = {.symmetry = Symmetry::HalfTurn, .size = Size{7, 7}};
        Layout made = evolved();
        CHECK(made.size == Size{7, 7});
        std::ranges::replace(made.glyphs, 'p', '.');
        std::ranges::replace(made.glyphs, '+', 'o');
        CHECK(turned(turned(made)) == made);
    }
    SECTION("a length") {
        options.target_length = 15;
        CHECK(shortest_of(*crates().with_levels({evolved()})).moves.size() == 15);
    }
    SECTION("a repair") {
        options.aim = Aim::Repair;
        CHECK_THROWS_WITH(evolved(), Catch::Contains("needs no repair"));
        options.starts = {drawn({"#######", "#p*.#o#", "#######"})};
        CHECK(evolved() == drawn({"#######", "#p*..o#", "#######"}));
    }
    SECTION("a kernel") {
        options.aim = Aim::Shrink;
        options.starts = {drawn({"########", "#......#", "#p.*..o#", "#......#", "########"})};
        const Evolved kernel = evolve_levels(crates(), options, {.generations = 30});
        CHECK(best_layout(kernel) == drawn({"#####", "#p*o#", "#####"}));
    }
}

TEST_CASE("a caller's fitness steers, and one that runs out costs only its candidate") {
    const auto walls = [](const Candidate& candidate) -> Appraisal {
        if (std::ranges::count(candidate.layout.glyphs, '*') > 1) throw LimitReached(Limit::Work);
        const Solution found = shortest_of(candidate.game);
        return {found.status, found.moves, found.shortest,
                static_cast<double>(std::ranges::count(candidate.layout.glyphs, '#'))};
    };
    const Layout start = crates().layout(LevelId{});
    const Evolved evolved =
        evolve_levels(crates(), {.starts = {start}, .fitness = walls}, {.generations = 15});
    CHECK(std::ranges::count(best_layout(evolved).glyphs, '#') >
          std::ranges::count(start.glyphs, '#') + 2);
    CHECK(evolved.total.undecided > 0);
}

TEST_CASE("rules are sorted into kinds and put into words") {
    const auto [text, trait, sentence] = GENERATE(table<std::string, std::string, std::string>({
        {"[ > Player | Crate ] -> [ > Player | > Crate ]", "push",
         "When the player moves with a crate just ahead, the crate is pushed forwards."},
        {"[ < Player | Crate ] -> [ < Player | < Crate ]", "pull",
         "When the player moves with a crate just behind, the crate is pulled along."},
        {"[ action Player | ... | Crate ] -> [ Crate | ... | Player ]", "swap",
         "When the player acts with a crate in the same row or column, the player trades places "
         "with the crate."},
        {"late [ Player Target ] -> [ Crate Target ]", "morph",
         "After each move, if the player stands with a target in the same cell, the player turns "
         "into a crate."},
        {"up [ > Player | no Wall ] -> [ Player | Crate ]", "spawn",
         "When the player moves up with no wall just above, the player stays put and a crate "
         "appears just above."},
    }));
    const Studio studio(crates(), {});
    const auto rule = std::get<syntax::Rule>(mechanic_of(text).rules.at(0));
    CHECK(traits_of(rule, studio.words()).contains(trait));
    CHECK(sentence_for(rule, studio.words()) == sentence);
}

TEST_CASE("the gates stop cheats") {
    const std::string push = "[ > Player | Crate ] -> [ > Player | > Crate ]\n";
    const Studio studio(crates(), {.from_scratch = true});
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
        const Studio varying(crates(), {});
        const Mechanic both = mechanic_of(push + "[ < Player | Crate ] -> [ < Player | < Crate ]");
        CHECK_FALSE(Judge(varying, both, allowance, job).judge(crates().layout(LevelId{1})));
    }
    SECTION("rules that never settle") {
        const Judge restless(studio, mechanic_of("[ Crate | no Obstacle ] -> [ | Crate ] again"),
                             allowance, job);
        CHECK_FALSE(restless.behaviour({hard}));
    }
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

TEST_CASE("a checkpoint reads back the same, and a damaged one is refused") {
    const Design design{
        mechanic_of("late [ Player | ... | Crate ] -> [ Player | ... | ] again"),
        {{crates().layout(LevelId{}), parse_moves("UD"), true, 0.1, {{"use", 2}}, {0}}},
        "destroy",
        UINT64_MAX,
        1.0 / 3};
    const std::string text =
        encode(Checkpoint{{{"seed", "7"}}, 3, {.solved = 5}, {Archive({design})}});
    CHECK(decode_checkpoint(text).islands.at(0).designs().at(0).mechanic == design.mechanic);
    CHECK(encode(decode_checkpoint(text)) == text);
    CHECK_THROWS_AS(decode_checkpoint(text.substr(0, text.size() / 2)), InputError);
    CHECK_THROWS_WITH(decode_checkpoint(R"({"version":99})"), Catch::Contains("version 99"));
}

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

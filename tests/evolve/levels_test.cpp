#include "evolve/levels/levels.hpp"

#include <algorithm>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/marks.hpp"
#include "evolve/levels/resize.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/levels/tidying.hpp"
#include "evolve/levels/trial.hpp"
#include "tests/evolve/crates.hpp"
#include "tests/support/catch.hpp"
#include "verify/needs.hpp"

namespace rulewright::evolve {
namespace {

const Layout& best_layout(const Evolved& evolved) {
    REQUIRE_FALSE(evolved.results.empty());
    return evolved.results.front().design.levels.front().layout;
}

TEST_CASE("a long walk is not hard") {
    Trial walk(crates(), drawn({"p" + std::string(40, '.') + "*o"}), {});
    CHECK(walk.solution().size() == 41);
    CHECK(walk.effort().off_path == 0);
    CHECK(Trial(crates(), crates().layout(LevelId{2}), {}).effort().off_path > 100);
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
    for (const Result& result : one.results) CHECK(score_of(result.design.scores, "harder by") > 0);
    for (const Result& result : one.results)
        CHECK(shortest_of(*result.game).status == Status::Solved);
}

TEST_CASE("a cramped board grows, unless its size is given") {
    const Layout start = drawn({"######", "#p*.o#", "######"});
    LevelOptions options{.starts = {start}};
    CHECK(best_layout(evolve_levels(crates(), options, {.generations = 150})).size != start.size);
    options.constraints.size = start.size;
    CHECK(best_layout(evolve_levels(crates(), options, {.generations = 150})).size == start.size);
}

TEST_CASE("a wall off the author's lattice is odd, and one on it is not") {
    const std::vector<Layout> mazes{drawn({"#########", "#p..#...#", "#.#.#.#.#", "#.#...#.#",
                                           "#.#####.#", "#...*.o.#", "#########"}),
                                    drawn({"#########", "#...#..p#", "#.#.#.###", "#.#.....#",
                                           "#.#.###.#", "#o*.....#", "#########"})};
    const LevelStyle style(crates(), mazes, crates().anatomy());
    const auto oddness_with = [&](Point point, Glyph glyph) {
        Layout edited = mazes.front();
        edited.glyphs[index(edited.size.cell(point))] = glyph;
        return style.shape_model().oddness(edited);
    };
    CHECK(style.shape_model().oddness(mazes.back()) == 0);
    const double door_opened = oddness_with({3, 4}, '.');
    CHECK(oddness_with({4, 4}, '.') > door_opened);
    CHECK(oddness_with({3, 3}, '#') > door_opened);
}

TEST_CASE("the player hides a target only if the author lets it") {
    const auto game =
        load({"rooms", "#####\n#@$.#\n#####\n\n######\n#+$  #\n#    #\n######\n"}).game;
    const std::vector<Layout> levels = layouts_of(*game->grid());
    const Glyph player = levels[0].glyphs[6];
    const Glyph target = levels[0].glyphs[8];
    CHECK(Palette(*game->grid(), levels).stack(player, target) == levels[1].glyphs[7]);
    CHECK_FALSE(Palette(*game->grid(), std::span(levels).first(1)).stack(player, target));
}

TEST_CASE("a board that grows lengthens its lines of pieces") {
    const Palette palette(crates(), layouts_of(crates()));
    Random random(1);
    const Layout fence = drawn({"p*.", ".*.", ".*o"});
    CHECK(resize(fence, {3, 4}, palette, random) == drawn({"p*.", ".*.", ".*.", ".*o"}));
}

TEST_CASE("clearing a piece out of the outer wall leaves no gap") {
    const LevelStyle style(crates(), layouts_of(crates()), crates().anatomy());
    const Layout board = drawn({"##*###", "#p*.o#", "#.*..#", "######"});
    const std::vector<Cell> cells{board.size.cell({2, 0}), board.size.cell({2, 1})};
    const auto is_same = [&](const Layout& less) {
        return wins(crates(), less, parse_moves("RR"), {});
    };
    CHECK(remove_pieces(board, cells, style, is_same) ==
          drawn({"######", "#p*.o#", "#.*..#", "######"}));
}

TEST_CASE("floor beyond a crate is not the outside") {
    const Palette palette(crates(), layouts_of(crates()));
    const Layout penned = drawn({"###..", "#p#..", "#*#..", "#...o", "###.."});
    CHECK(palette.reader().play_area(penned)[index(penned.size.cell({4, 0}))]);
}

TEST_CASE("boards are alike if a few cells differ, however they are turned") {
    const Palette palette(crates(), layouts_of(crates()));
    const Layout board = drawn({"######", "#p*.o#", "#.#..#", "#.*.o#", "######"});
    const Layout nudged = drawn({"######", "#.*.o#", "#p#..#", "#.*.o#", "######"});
    const Layout other = drawn({"######", "#..#.#", "#o*.*#", "##po.#", "######"});
    CHECK(boards_alike(board, nudged, palette));
    CHECK(boards_alike(board, transposed(rotated(nudged)), palette));
    CHECK_FALSE(boards_alike(board, other, palette));
}

TEST_CASE("weeding takes out the pieces that do not matter, and no others") {
    const LevelStyle style(crates(), layouts_of(crates()), crates().anatomy());
    const auto tidy = [&](const Layout& layout, const Constraints& constraints = {}) {
        const DesignLevel level{layout, shortest_of(*crates().with_levels({layout})).moves, true};
        return remove_idle_pieces(
            layout, std::vector<bool>(layout.size.area(), true), style, constraints,
            [&](const Layout& plainer) { return is_same_puzzle(crates(), plainer, level, {}); });
    };
    const Layout spare = drawn({"######", "#p*.o#", "#...@#", "######"});
    CHECK(tidy(spare) == drawn({"######", "#p*.o#", "#....#", "######"}));
    CHECK(tidy(spare, {.kept_counts = marked_objects(crates(), {{"all"}})}) == spare);
    // A crate that only stands in the way is a wall.
    CHECK(tidy(drawn({"#######", "#p@.*o#", "#...###", "#######"})) ==
          drawn({"#######", "#p#.*o#", "#...###", "#######"}));
}

bool needs_mechanic(const GridGame& game, MechanicId mechanic) {
    const std::vector<RuleId> rules = garden().anatomy()[mechanic].acting_rules;
    return with_reduced_world({.track_rules = true}, [&](const WorldOptions& options) {
        Budget budget;
        const SearchResult found =
            search_without_firing(*game.world(LevelId{}, options, budget), rules,
                                  {.algorithm = Algorithm::BreadthFirst}, budget);
        return found.status == Status::Unsolvable;
    });
}

TEST_CASE("a harder level keeps its wall, its number, its counts and its idea") {
    const Layout start = garden().layout(LevelId{1});
    REQUIRE(needs_mechanic(*garden().with_levels({start}), MechanicId{1}));
    const Evolved evolved =
        evolve_levels(garden(), {.starts = {start}}, {.generations = 12, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    for (const Result& result : evolved.results) {
        const std::u32string& glyphs = result.design.levels.front().layout.glyphs;
        for (std::size_t cell = 0; cell < glyphs.size(); ++cell) {
            CHECK((start.size.on_edge(make_id<Cell>(cell)) ? glyphs[cell] == start.glyphs[cell]
                                                           : glyphs[cell] != '2'));
        }
        CHECK(std::ranges::count(glyphs, '*') == std::ranges::count(glyphs, 'o'));
        CHECK(needs_mechanic(*result.game, MechanicId{0}));
        CHECK(needs_mechanic(*result.game, MechanicId{1}));
    }
}

TEST_CASE("a level can be made to need a mechanic that its start lacks") {
    const LevelOptions options{.starts = {garden().layout(LevelId{2})}, .needs = {MechanicId{1}}};
    const Evolved evolved = evolve_levels(garden(), options, {.generations = 40, .threads = 2});
    REQUIRE_FALSE(evolved.results.empty());
    for (const Result& result : evolved.results) CHECK(needs_mechanic(*result.game, MechanicId{1}));
}

TEST_CASE("evolved levels look different, and have no crate to spare") {
    const Evolved evolved =
        evolve_levels(crates(), {.starts = {crates().layout(LevelId{1})}}, {.generations = 25});
    REQUIRE(evolved.results.size() >= 3);
    std::vector<Layout> earlier;
    for (const Result& result : evolved.results) {
        const DesignLevel& level = result.design.levels.front();
        for (const Layout& other : earlier) CHECK(count_edits(level.layout, other) >= 6);
        earlier.push_back(level.layout);
        for (std::size_t cell = 0; cell < level.layout.glyphs.size(); ++cell) {
            Layout less = level.layout;
            if (less.glyphs[cell] != '*' && less.glyphs[cell] != '@') continue;
            less.glyphs[cell] = '.';
            const bool same_puzzle =
                wins(crates(), less, level.solution, {}) &&
                shortest_of(*crates().with_levels({less})).moves.size() == level.solution.size();
            CHECK_FALSE(same_puzzle);
        }
    }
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
        CHECK(rotated(rotated(made)) == made);
    }
    SECTION("a length") {
        options.target_length = 15;
        CHECK(shortest_of(*crates().with_levels({evolved()})).moves.size() == 15);
        for (const Result& result : evolve_levels(crates(), options, {.generations = 20}).results)
            CHECK(score_of(result.design.levels.front().scores, "moves") == Approx(15).margin(4));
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

}  // namespace
}  // namespace rulewright::evolve

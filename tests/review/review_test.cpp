#include <nlohmann/json.hpp>

#include "grammar/text.hpp"
#include "interpreter/load.hpp"
#include "review/findings.hpp"
#include "review/level_reviewer.hpp"
#include "review/review_json.hpp"
#include "review/same_puzzle.hpp"
#include "tests/review/layouts.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"

namespace rulewright::testing {
namespace {

/// With no limit on time, so that nothing depends on the machine.
GameReview reviewed(std::shared_ptr<const Game> game,
                    std::map<LevelId, std::vector<Moves>> solutions = {}) {
    return review_game(std::move(game), {.limits = {}, .solutions = std::move(solutions)});
}

std::vector<std::string> texts_of(const GameReview& review, FindingKind kind) {
    std::vector<std::string> texts;
    for (const ReviewFinding& finding : findings_of(review)) {
        if (finding.kind == kind) texts.push_back(finding.text);
    }
    return texts;
}

std::shared_ptr<const Game> pushing_game(const std::string& levels, const std::string& rules = "",
                                         const std::string& win = "all target on crate") {
    return load_sketch({"[ > player | crate ] -> [ > player | > crate ]\n" + rules, levels, win});
}

}  // namespace

TEST_CASE("a piece in the corner of the wall is not idle, but one in the room is") {
    const auto game = load_sketch({"[ > player | crate ] -> [ > player | > crate ]",
                                   "*#####\n#p*.o#\n#*####\n######", "all target on crate"});
    CHECK(review_level(*game, game->anatomy(), LevelId{}).idle.pieces ==
          std::vector{make_id<Cell>(13)});
}

TEST_CASE("review: our own games have no shortcut and no duplicate") {
    const GameReview review =
        reviewed(own_game(GENERATE("crates.txt", "curling.txt", "magnet.txt")));
    for (const LevelReview& level : review.levels) {
        CHECK(level.is_flawless());
        CHECK_FALSE(level.same_as);
        CHECK_FALSE(level.mechanics_that_are(Need::Needed).empty());
    }
}

TEST_CASE("review: a gap in the wall lets the player skip the magnet") {
    const auto game = own_game("magnet.txt");
    const GameReview review = reviewed(game->grid()->with_levels(
        {game->grid()->layout(LevelId{}),
         layout_of("########|#p..o.*#|#......#|###g.###|###e.###|########")}));
    const std::vector<MechanicId> intended = review.levels[0].mechanics_that_are(Need::Needed);
    const LevelReview& level = review.levels[1];
    REQUIRE(level.shortcuts.size() == 1);
    const Shortcut& shortcut = level.shortcuts[0];
    CHECK(std::ranges::includes(intended, shortcut.mechanics));
    CHECK(std::ranges::count(shortcut.moves, Move::Action) == 0);
    CHECK_FALSE(level.is_flawless());
    CHECK_THAT(texts_of(review, FindingKind::SkippedMechanic).at(0),
               Catch::StartsWith("Level 2 can be won in 7 moves without \"") &&
                   Catch::Contains("every iron"));
}

TEST_CASE("review: a longer way round that leaves a crate alone is a shortcut") {
    const GameReview review = reviewed(
        pushing_game("######\n#p*o.#\n#.##.#\n#....#\n######", "", "all player on target"));
    REQUIRE(review.levels[0].shortcuts.size() == 1);
    CHECK(format_moves(review.levels[0].shortcuts[0].moves) == "DDRRRUUL");
}

TEST_CASE("review: a piece planted where it is not in the way is idle, in each of our levels") {
    const auto game = own_game(GENERATE("crates.txt", "curling.txt", "magnet.txt"));
    const Anatomy anatomy = game->anatomy();
    for (std::size_t i = 0; i < game->level_count(); ++i) {
        // The new rows make a sealed cell under the level.
        Layout layout = game->grid()->layout(make_id<LevelId>(i));
        const auto width = static_cast<std::size_t>(layout.size.width);
        const auto planted = make_id<Cell>(layout.glyphs.size() + 1);
        layout.glyphs.append(2 * width, U'#');
        layout.size.height += 2;
        layout.glyphs[index(planted)] = U'*';
        const LevelReview review =
            review_level(*game->grid()->with_levels({layout}), anatomy, LevelId{});
        CHECK_THAT(review.idle.pieces, Catch::VectorContains(planted));
        CHECK_FALSE(review.is_flawless());
    }
}

TEST_CASE("review: a crate that only stands in the way is not idle") {
    const GameReview review = reviewed(pushing_game("#######\n#p*.*o#\n#.....#\n#*....#\n#######"));
    CHECK(review.levels[0].idle.pieces == std::vector{Cell{22}});
    CHECK_THAT(texts_of(review, FindingKind::IdlePiece).at(0),
               Catch::StartsWith("Level 1 has an idle piece, the crate at row 4, column 2."));
}

TEST_CASE("review: walls and floor that change only where the player can stroll are idle") {
    const GameReview review =
        reviewed(pushing_game("#######\n#p*.o##\n#.#####\n#...###\n#.#.###\n#...###\n#######"));
    const IdleCells& idle = review.levels[0].idle;
    CHECK(idle.ground_examined);
    CHECK(idle.walls == std::vector{Cell{16}, Cell{30}});
    CHECK(idle.floor.size() == 9);
    CHECK_THAT(idle.floor, !Catch::VectorContains(Cell{10}));
}

TEST_CASE("review: turned, mirrored and shifted copies of our levels are the same puzzle") {
    const auto game = own_game(GENERATE("crates.txt", "curling.txt", "magnet.txt"));
    const Layout original = game->grid()->layout(LevelId{1});
    Layout turned = original;
    std::ranges::reverse(turned.glyphs);
    Layout transposed{{original.size.height, original.size.width}, original.glyphs};
    for (std::size_t cell = 0; cell < original.glyphs.size(); ++cell) {
        const auto [x, y] = original.size.point(make_id<Cell>(cell));
        transposed.glyphs[index(transposed.size.cell({y, x}))] = original.glyphs[cell];
    }
    Layout shifted = original;
    shifted.glyphs.insert(0, static_cast<std::size_t>(shifted.size.width), U'#');
    ++shifted.size.height;
    Layout walked = original;
    const std::size_t player = walked.glyphs.find(U'p');
    std::swap(walked.glyphs[player],
              walked.glyphs[player - 1 + 2 * (walked.glyphs[player - 1] == U'#')]);
    if (walked.glyphs[player] != U'.') walked = original;

    const GameReview review = reviewed(game->grid()->with_levels(
        {game->grid()->layout(LevelId{0}), original, turned, transposed, shifted, walked}));
    CHECK_FALSE(review.levels[1].same_as);
    for (std::size_t i = 2; i < review.levels.size(); ++i)
        CHECK(review.levels[i].same_as == LevelId{1});
    CHECK(
        texts_of(review, FindingKind::Duplicate).at(0) ==
        "Level 3 is the same puzzle as level 2. Likewise levels 4 (as 2), 5 (as 2) and 6 (as 2).");
}

TEST_CASE("review: a copy is another puzzle if the rules or the player's side tell them apart") {
    const auto game = pushing_game("#####\n#p*o#\n#####", "[ stationary crate ] -> [ down crate ]");
    const auto same = [&](const std::string& a, const std::string& b) {
        Budget budget;
        return same_puzzle(*game->grid(), game->anatomy(), layout_of(a), layout_of(b), budget);
    };
    CHECK(same("p*.o|....", "o.*p|...."));
    CHECK_FALSE(same("p*.o|....", "....|p*.o"));
    CHECK(same("p.*.o", ".p*.o"));
    CHECK_FALSE(same("p.*.o", "..*po"));
}

TEST_CASE("review: key moves are those that no solution avoids") {
    // The crate must leave the corridor to the right. After that it can go down first or last.
    const GameReview review =
        reviewed(pushing_game("########\n####...#\n#p*....#\n###....#\n###...o#\n########"));
    const LevelReview& level = review.levels[0];
    REQUIRE(level.key_moves.size() == 1);
    CHECK(level.key_moves[0].step == 0);
    CHECK(level.key_moves[0].piece.cell == Cell{18});
}

TEST_CASE("review: a one-way door passed without the first coin is a hidden dead end") {
    const std::string rules = "left [ > player | b ] -> cancel\nlate [ player a ] -> [ player ]";
    const GameReview review =
        reviewed(load_sketch({rules, "a.p.b......a......a......a......a", "no a"}));
    REQUIRE(review.levels[0].dead_end);
    CHECK(format_moves(review.levels[0].dead_end->moves) == "RRR");
    CHECK(review.levels[0].dead_end->moves_after == 27);
    CHECK_FALSE(reviewed(load_sketch({rules, "a.p.b.a", "no a"})).levels[0].dead_end);
}

TEST_CASE("review: the author's solutions are held against the level") {
    const auto game =
        load_sketch({"", "#####\n#p.o#\n#.#.#\n#...#\n#####", "all player on target"});
    const auto with = [&](const std::string& moves) {
        return reviewed(game, {{LevelId{}, {parse_moves(moves)}}});
    };
    CHECK(texts_of(with("DDRRUU"), FindingKind::AuthorBypassed) ==
          std::vector<std::string>{"Level 1 can be won in 2 moves, where your solution takes 6."});
    CHECK(texts_of(with("DD"), FindingKind::SolutionFails).size() == 1);
    const GameReview dithering = with("DDZSDURR");
    CHECK(dithering.levels[0].authors.best == parse_moves("RR"));
    CHECK(texts_of(dithering, FindingKind::AuthorBypassed).empty());
    CHECK(texts_of(dithering, FindingKind::OtherSolution).size() == 1);
}

TEST_CASE("review: the order brings in one mechanic at a time, and then goes by hardness") {
    const auto level = [](std::uint32_t id, double hardness, const std::string& needs) {
        LevelReview review{.solution = {{.status = Status::Solved}, LevelId{id}}};
        if (hardness > 0) review.hardness = Hardness{hardness};
        for (const char need : needs)
            review.mechanics.push_back({need == 'y' ? Need::Needed : Need::Skippable});
        return review;
    };
    const std::vector levels{level(0, 0, "nn"), level(1, 1, "yy"), level(2, 5, "yn"),
                             level(3, 3, "yn")};
    CHECK(suggested_order(levels) == std::vector{LevelId{3}, LevelId{1}, LevelId{2}, LevelId{0}});
}

TEST_CASE("review: what a limit leaves open is undecided, not proved") {
    const auto game = pushing_game("p.......\n........\n.*......\n........\no......a",
                                   "[ > player | a ] -> [ > player | ]", "no a");
    const LevelReview open =
        review_level(*game, game->anatomy(), LevelId{},
                     {.limits = {.states = 5}, .solutions = {parse_moves("RRRRRRRDDDD")}});
    CHECK(open.solution.status == Status::Solved);
    CHECK(open.mechanics.at(1).need == Need::Undecided);
    CHECK(open.idle.pieces.empty());
    CHECK_FALSE(open.is_flawless());
    CHECK(review_level(*game, game->anatomy(), LevelId{}).mechanics.at(1).need == Need::Needed);
}

TEST_CASE("review: it is unfinished if it lacked time, but not if it lacked states") {
    const auto game = pushing_game("p.......\n........\n.*......\n........\no......a",
                                   "[ > player | a ] -> [ > player | ]", "no a");
    const auto is_finished = [&](const Limits& limits, std::vector<Moves> solutions = {}) {
        return review_level(*game, game->anatomy(), LevelId{},
                            {.limits = limits, .solutions = std::move(solutions)})
            .finished;
    };
    CHECK(is_finished({}));
    CHECK(is_finished({.states = 5}));
    CHECK(is_finished({.states = 5}, {parse_moves("RRRRRRRDDDD")}));
    CHECK_FALSE(is_finished({.time = Seconds(0)}));

    // One stage runs out of its share, and the others have all the time that they need.
    const Anatomy anatomy = game->anatomy();
    for (const auto starved : {LevelReviewer::Stage::Solve, LevelReviewer::Stage::Mechanics,
                               LevelReviewer::Stage::Pieces, LevelReviewer::Stage::Explore}) {
        LevelReviewer reviewer(*game, anatomy, LevelId{}, {});
        for (const LevelReviewer::Stage stage : LevelReviewer::all_stages) {
            if (reviewer.is_open(stage))
                reviewer.run(stage, stage == starved ? Limits{.time = Seconds(0)} : Limits{});
        }
        INFO("stage " << index(starved));
        CHECK_FALSE(reviewer.result().finished);
    }
}

TEST_CASE("review: every format can be reviewed") {
    const auto game = own_game(
        GENERATE("vgdl/holes.txt", "dungeons/crypt.xml", "warehouse.xsb", "platformer/meadow.txt"));
    const GameReview review =
        review_game(game, {.levels = {LevelId{}}, .limits = {.states = 50'000}});
    const nlohmann::ordered_json line = level_review_json(review.levels.at(0), game->info());
    CHECK(line.at("status") == "solved");
    CHECK(line.at("undecided").empty());
    CHECK(review_json(review).at("order").size() == 1);
}

}  // namespace rulewright::testing

#include "interpreter/load.hpp"
#include "search/restricted/best_play.hpp"
#include "search/restricted/restricted_game.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/table_game.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::testing {
namespace {

/// The score of the walk, if it wins within the restrictions.
std::optional<int> restricted_score(const TableGame::Walk& walk, const Restrictions& restrictions) {
    int score = 0;
    std::uint32_t time = 0;
    for (const auto& arrow : walk) {
        if (arrow.step.move == Move::Left && !restrictions.without.empty()) return std::nullopt;
        score += arrow.step.score;
        time += arrow.step.move == Move::Left ? 2 : 1;
    }
    const bool within = walk.size() <= restrictions.max_moves.value_or(99) &&
                        time <= restrictions.max_game_time.value_or(99);
    return within && outcome_of(walk) == Outcome::Won ? std::optional(score) : std::nullopt;
}

}  // namespace

TEST_CASE("restricted solving and best plays agree with brute force on random games") {
    for (std::uint64_t seed = 0; seed < 400; ++seed) {
        Random random(seed);
        const auto game = std::make_shared<TableGame>(random);
        Restrictions restrictions;
        if (random.chance(0.2)) restrictions.without = {random.chance(0.5) ? "l" : "Long-Jumps"};
        if (seed % 3 != 0) restrictions.max_moves = random.between(0, 7);
        if (seed % 3 != 1) restrictions.max_game_time = random.between(0, 7);
        std::optional<int> most;
        std::optional<std::size_t> fewest;
        for (const auto& walk : game->walks(7)) {
            most = std::max(most, restricted_score(walk, restrictions));
            if (most && !fewest) fewest = walk.size();
        }

        INFO("seed " << seed);
        const Solution solution = solve(*restrict_player(game, restrictions), LevelId{},
                                        {.search = {.algorithm = Algorithm::BreadthFirst}});
        const BestPlay best = best_play(game, LevelId{}, {.restrictions = restrictions});
        REQUIRE(solution.status == (most ? Status::Solved : Status::Unsolvable));
        REQUIRE(best.status == solution.status);
        if (!most) continue;
        REQUIRE(solution.moves.size() == fewest);
        REQUIRE(best.best);
        REQUIRE(best.value == most);
        REQUIRE(restricted_score(game->walk_of(best.moves), restrictions) == most);
    }
}

TEST_CASE(
    "a restricted game keeps the contract of a World, and its Play refuses what is left out") {
    const auto crates = load_game(project_path("games/crates.txt"));
    const auto game = restrict_player(crates, {.without = {"U"}, .max_moves = 3});
    check_world_contract(*game, LevelId{});
    Budget budget;
    CHECK_FALSE(play_moves(*game->play(LevelId{}, {}, budget), parse_moves("U"), budget));
    CHECK(play_moves(*game->play(LevelId{}, {}, budget), parse_moves("LDD"), budget));
    CHECK_FALSE(play_moves(*game->play(LevelId{}, {}, budget), parse_moves("LDDR"), budget));
    CHECK_THROWS_WITH(game->world(LevelId{}, {.opening = parse_moves("LU")}, budget),
                      Catch::Contains("restrictions"));
    CHECK_THROWS_WITH(restrict_player(crates, {.without = {"jump"}})->world(LevelId{}, {}, budget),
                      Catch::Contains("moves are U, D, L, R"));
}

TEST_CASE("a player who may not wait can still outlast a timeout") {
    const auto game = load({"game", R"(BasicGame
    InteractionSet
        avatar EOS > stepBack
    TerminationSet
        Timeout limit=3 win=True
)"},
                           {.levels = {{"level", "A "}}})
                          .game;
    REQUIRE(game);
    const Solution solution = solve(*restrict_player(game, {.without = {"W"}}), LevelId{}, {});
    CHECK(solution.status == Status::Solved);
    CHECK(solution.moves.size() == 4);
}

TEST_CASE("a best play takes the coins that there is time for") {
    const auto level = load({"level",
                             "------------\n------------\n------------\n------------\n------------"
                             "\no-o-M--o---F\nXXXXXXXXXXXX\n"},
                            {.format = Format::Platformer})
                           .game;
    REQUIRE(level);
    const auto coins_within = [&](std::optional<std::uint32_t> moves) {
        const BestPlay play =
            best_play(level, LevelId{}, {.most = "Coin", .restrictions = {{"jump"}, moves}});
        CHECK(play.best);
        return play.value;
    };
    CHECK(coins_within(10) == 1);
    CHECK(coins_within(11) == 2);
    CHECK(coins_within(std::nullopt) == 3);
    const BestPlay hurried = best_play(level, LevelId{}, {.most = "coin", .limits = {.states = 2}});
    CHECK_FALSE(hurried.best);
    CHECK(hurried.limit == Limit::States);
    CHECK_THROWS_WITH(best_play(level, LevelId{}, {.most = "coins"}),
                      Catch::Contains("did you mean \"coin\""));
}

TEST_CASE("a score without end has no best play") {
    Random random(0);
    const auto game = std::make_shared<TableGame>(random);
    game->rooms[0].arrows = {{{.move = Move::Up, .score = 1}},
                             {{.move = Move::Left, .outcome = Outcome::Won}}};
    CHECK_THROWS_WITH(best_play(game, LevelId{}, {}), Catch::Contains("without end"));
}

}  // namespace rulewright::testing

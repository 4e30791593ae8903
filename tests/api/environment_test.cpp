#include "api/environment.hpp"

#include <set>

#include "api/planes.hpp"
#include "api/run.hpp"
#include "api/solve.hpp"
#include "interpreter/random.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"

namespace rulewright::testing {
namespace {

using Planes = std::vector<std::uint8_t>;

/// A ghost wanders at random, and nothing wins.
constexpr std::string_view haunted_room = R"(
OBJECTS
Background .
black

Player P
white

Ghost G
grey

LEGEND
SOUNDS
COLLISIONLAYERS
Background
Player, Ghost
RULES
[ stationary Ghost ] -> [ randomdir Ghost ]
WINCONDITIONS
no Ghost
LEVELS
P......
.......
...G...
.......
.......
)";

Planes board_in(api::Environment& boards, std::size_t board) {
    const std::size_t each = boards.info().objects.size() * boards.info().size.area();
    Planes all(boards.boards() * each, 7);
    boards.observe(all);
    const auto one = std::span(all).subspan(board * each, each);
    return {one.begin(), one.end()};
}

api::RunBoard board_after(const api::OpenedGame& game, const Moves& moves,
                          const std::string& seed = "0") {
    return api::run(game, {.moves = moves, .seed = seed}).boards.back();
}

std::int64_t action_for(const api::Environment& boards, Move move) {
    const auto& moves = boards.info().moves;
    return std::ranges::find(moves, move, &MoveInfo::move) - moves.begin();
}

}  // namespace

TEST_CASE("environment: each board plays its own actions as `run` does, in every format") {
    const std::string name = GENERATE("crates.txt", "curling.txt", "warehouse.xsb", "vgdl/race.txt",
                                      "dungeons/crypt.xml", "platformer/meadow.txt");
    INFO(name);
    const api::OpenedGame game = api::open_file(project_path("games/" + name));
    constexpr std::size_t count = 5;
    constexpr std::size_t max_moves = 11;
    api::Environment boards(game, {.boards = count, .max_moves = max_moves});
    Random random("actions");
    std::vector<Moves> played(count);
    for (int step = 0; step < 30; ++step) {
        const std::vector<api::Transition> before = boards.transitions();
        std::vector<std::int64_t> actions;
        for (std::size_t board = 0; board < count; ++board) {
            const std::size_t action = random.below(boards.info().moves.size());
            actions.push_back(static_cast<std::int64_t>(action));
            played[board].push_back(boards.info().moves[action].move);
            if (before[board].ends_episode()) played[board].clear();
        }
        boards.step(actions);
        for (std::size_t board = 0; board < count; ++board) {
            const api::RunBoard expected = board_after(game, played[board]);
            REQUIRE(board_in(boards, board) == api::planes_of(expected.board));
            REQUIRE(boards.transitions()[board].outcome == expected.outcome);
            REQUIRE(boards.transitions()[board].truncated == (played[board].size() == max_moves));
        }
    }
}

TEST_CASE("environment: a solution earns the win, the score and the cost of its moves") {
    const api::OpenedGame game = api::open_file(project_path("games/vgdl/maze.txt"));
    const Moves solution = api::solve(game, {.levels = 1}).levels.at(0).solution.moves;
    api::Environment boards(game, {.rewards = {.win = 100, .move = -1, .score = 1000}});
    double total = 0;
    for (const Move move : solution) {
        boards.step(std::vector{action_for(boards, move)});
        total += boards.transitions()[0].reward;
    }
    CHECK(boards.transitions()[0].outcome == Outcome::Won);
    CHECK(total == 1100 - static_cast<double>(solution.size()));
    boards.step(std::vector<std::int64_t>{0});
    CHECK(boards.transitions()[0].reward == 0);
    CHECK(board_in(boards, 0) == api::planes_of(board_after(game, {}).board));
}

TEST_CASE("environment: with chance, each episode has a seed of its own unless one is fixed") {
    const api::OpenedGame game = api::open_text(haunted_room);
    const Moves waits(6, Move::Up);
    const auto play_episode = [&](api::Environment& boards) {
        for (std::size_t board = 0; board < 2; ++board) boards.reset(board);
        for (const Move move : waits) boards.step(std::vector(2, action_for(boards, move)));
    };
    const auto ending = [&](const std::string& seed) {
        return api::planes_of(board_after(game, waits, seed).board);
    };
    REQUIRE(std::set{ending("a"), ending("a/1"), ending("b")}.size() == 3);

    api::Environment boards(game, {.boards = 2});
    CHECK(boards.is_random());
    boards.seed(0, "a");
    boards.seed(1, "b");
    play_episode(boards);
    CHECK(board_in(boards, 0) == ending("a"));
    CHECK(board_in(boards, 1) == ending("b"));
    play_episode(boards);
    CHECK(board_in(boards, 0) == ending("a/1"));

    api::Environment fixed(game, {.boards = 2, .fixed_seed = "b"});
    fixed.seed(0, "a");
    play_episode(fixed);
    CHECK(board_in(fixed, 0) == ending("b"));
}

TEST_CASE("environment: the legal actions are those that lead somewhere") {
    const api::OpenedGame game = api::open_file(project_path("games/dungeons/crypt.xml"));
    api::Environment boards(game);
    Planes legal(boards.info().moves.size());
    boards.find_legal_actions(legal);
    CHECK(std::set(legal.begin(), legal.end()).size() == 2);
    for (std::size_t action = 0; action < legal.size(); ++action) {
        const Moves moves{boards.info().moves[action].move};
        CHECK(api::run(game, {.moves = moves}).faults.empty() == (legal[action] == 1));
    }
}

TEST_CASE("environment: bad options and actions are refused") {
    const api::OpenedGame game = api::open_file(project_path("games/crates.txt"));
    CHECK_THROWS_AS(api::Environment(game, {.boards = 0}), InputError);
    CHECK_THROWS_AS(api::Environment(game, {.level = 9}), InputError);
    api::Environment boards(game, {.boards = 2});
    CHECK_THROWS_WITH(boards.step(std::vector<std::int64_t>{0}), Catch::Contains("2 actions"));
    CHECK_THROWS_WITH(boards.step(std::vector<std::int64_t>{0, -1}), Catch::Contains("action -1"));
    CHECK_THROWS_AS(boards.reset(2), InputError);
    Planes too_few(3);
    CHECK_THROWS_AS(boards.observe(too_few), InputError);
}

TEST_CASE("planes: a board comes back from its planes, and is drawn") {
    const api::OpenedGame game = api::open_file(project_path("games/crates.txt"));
    const Snapshot board = board_after(game, {Move::Right}).board;
    const Planes planes = api::planes_of(board);
    CHECK(api::board_of_planes(*game.game, board.size, planes) == board);
    CHECK_THROWS_AS(api::board_of_planes(*game.game, {3, 3}, planes), InputError);
    CHECK(api::draw_board(*game.game, board, 2).size == Size{70, 60});
    CHECK_THROWS_AS(api::draw_board(*game.game, board, 0), InputError);
}

}  // namespace rulewright::testing

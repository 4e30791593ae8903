#include <set>

#include "interpreter/load.hpp"
#include "interpreter/platformer/obstacle.hpp"
#include "interpreter/platformer/world.hpp"
#include "interpreter/random.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"
#include "tests/support/world_suite.hpp"

namespace rulewright::platformer {
namespace {

using Strings = std::vector<std::string>;

/// Rows are separated by `/`.
Loaded try_load(std::string rows, const Strings& settings = {}) {
    std::ranges::replace(rows, '/', '\n');
    return load({"test", rows}, {.format = Format::Platformer, .settings = settings});
}

std::shared_ptr<const Game> must_load(const std::string& rows, const Strings& settings = {}) {
    const Loaded loaded = try_load(rows, settings);
    if (!loaded.game) throw InputError(loaded.diagnostics);
    return loaded.game;
}

struct Searched {
    /// The fewest moves that win.
    std::optional<int> moves;
    std::size_t states = 0;
};

Searched search_all(const Game& game, bool reduce) {
    Budget budget;
    const auto world = game.world(LevelId{}, {.reduce = reduce}, budget);
    if (world->start().outcome == Outcome::Won) return {0, 1};
    std::set<OwnedState> seen{world->start().state};
    StateBatch layer;
    if (world->start().outcome == Outcome::Running) layer.push_back(world->start().state);
    Successors next;
    for (int moves = 1; !layer.empty(); ++moves) {
        world->expand(layer, next, budget);
        layer.clear();
        for (std::size_t i = 0; i < next.steps.size(); ++i) {
            const State state = next.states[i];
            if (next.steps[i].outcome == Outcome::Won) return {moves, seen.size()};
            if (next.steps[i].outcome == Outcome::Lost) continue;
            if (seen.emplace(state.begin(), state.end()).second) layer.push_back(state);
        }
    }
    return {std::nullopt, seen.size()};
}

std::string obstacle_in(const Game& game, const std::string& without = "") {
    Budget budget;
    return find_obstacle(game, LevelId{}, parse_moves(without), budget).value_or(Obstacle{}).words;
}

std::string level_with_gap(std::size_t width) {
    const std::string air(width + 6, '-');
    return air + '/' + air + "/XXX" + std::string(width, '-') + "XXX";
}

}  // namespace

TEST_CASE("platformer levels keep the World contract") {
    const std::string file = GENERATE("meadow.txt", "chasm.txt");
    testing::check_world_contract(*load_game(testing::project_path("games/platformer/" + file)),
                                  LevelId{});
}

TEST_CASE("platformer moves follow the axioms") {
    constexpr Outcome alive = Outcome::Running;
    const auto [what, rows, moves, outcome, x, y, score] =
        GENERATE_COPY(table<std::string, std::string, std::string, Outcome, int, int, int>({
            {"the start falls", "M--/---/XXX", "", alive, 0, 1, 0},
            {"the default start is the first floor", "----/----/-XXX", "", alive, 1, 1, 0},
            {"walls and edges block", "MX-/XXX", "LRHK", alive, 0, 0, 0},
            {"a pit kills", "M--/X-X", "R", Outcome::Lost, 1, 1, 0},
            {"the exit's column wins", "M---/X-XX/XFXX", "R", Outcome::Won, 1, 0, 0},
            {"the exit may be to the left", "-F-M/XXXX", "J", Outcome::Won, 1, 0, 0},
            {"a coin counts once", "o--/Mo-/XXX", "UURLR", alive, 1, 1, 2},
            {"an enemy kills from the side", "---/MgF/XXX", "R", Outcome::Lost, 1, 1, 0},
            {"a jump stops short of an enemy", "-X-/gX-/MX-/XXX", "U", alive, 0, 2, 0},
            {"an enemy dies from above", "-------/Mg-----/XXXXXXX", "HLR", alive, 1, 1, 1},
            {"a spiky cannot be killed", "M--/Xy-/XXX", "R", Outcome::Lost, 1, 1, 0},
            {"a jump avoids a spiky", "-------/My-----/XXXXXXX", "H", alive, 2, 1, 0},
            {"a platform is solid from above only", "--/%-/|-/M-/XX", "U", alive, 0, 0, 0},
            {"a brick is solid from below", "o-/S-/--/M-/XX", "U", alive, 0, 3, 0},
            {"a high jump aims high", "-------/---X---/M--X---/XXXXXXX", "H", alive, 3, 0, 0},
            {"a long jump aims far", "------------/M-----------/XXX--X------", "K", alive, 5, 1, 0},
        }));
    INFO(what);
    Budget budget;
    const auto play = must_load(rows)->play(LevelId{}, {}, budget);
    play_moves(*play, parse_moves(moves), budget);
    const Snapshot board = play->snapshot();
    CHECK(play->outcome() == outcome);
    CHECK(board.cells[index(Tile::Start)] == std::vector{board.size.cell({x, y})});
    CHECK(play->score() == score);
}

TEST_CASE("a platformer's settings decide the widest gap") {
    const auto [settings, widest] = GENERATE(table<Strings, std::size_t>({
        {Strings{}, 8},
        {Strings{"jumps=paper"}, 2},
        {Strings{"long-jump-length=0"}, 3},
        {Strings{"long-jump-length=12", "jumps=paper"}, 11},
    }));
    CHECK(search_all(*must_load(level_with_gap(widest), settings), true).moves);
    const auto too_wide = must_load(level_with_gap(widest + 1), settings);
    CHECK_FALSE(search_all(*too_wide, true).moves);
    CHECK(obstacle_in(*too_wide) == "no play lands beyond column 3 (row 2): ahead is a gap " +
                                        std::to_string(widest + 1) + " tiles wide");
}

TEST_CASE("a platformer's obstacle is named") {
    CHECK_THAT(obstacle_in(*must_load("---/-X-/-X-/-X-/-X-/MX-/XXX")),
               Catch::EndsWith("a wall 5 tiles high"));
    CHECK_THAT(obstacle_in(*must_load("M-g-/XXXX")),
               Catch::EndsWith("2 (row 1): an enemy is in the way"));
    CHECK(obstacle_in(*must_load("M-g-/XXXX", {"enemies=ignore"})).empty());
    CHECK(obstacle_in(*must_load(level_with_gap(5))).empty());
    CHECK_THAT(obstacle_in(*must_load(level_with_gap(5)), "JK"), Catch::Contains("gap 5"));
}

TEST_CASE("neither coins nor kills multiply the states of an unplayable platformer level") {
    std::string row = "M";
    for (int i = 0; i < 40; ++i) row += "og-";
    const std::string gap(12, '-');
    const auto game = must_load(std::string(row.size(), '-') + gap + "-/" + row + gap + "F/" +
                                std::string(row.size(), 'X') + gap + 'X');
    CHECK(search_all(*game, true).states == row.size());
}

TEST_CASE("reducing a platformer level changes no answer, and its obstacles are real") {
    Random random(7);
    const std::string tiles = "--------------XXXX%%oggy";
    int won = 0;
    int blocked = 0;
    for (int trial = 0; trial < 300; ++trial) {
        std::string rows;
        for (int cell = 0; cell < 50; ++cell) {
            rows += cell == 30 ? 'M' : cell == 40 ? 'X' : random.pick(tiles);
            if (cell % 10 == 9) rows += '/';
        }
        INFO(rows);
        const auto game = must_load(rows);
        const std::optional<int> moves = search_all(*game, false).moves;
        REQUIRE(search_all(*game, true).moves == moves);
        REQUIRE((!moves || obstacle_in(*game).empty()));
        won += moves ? 1 : 0;
        blocked += obstacle_in(*game).empty() ? 0 : 1;
    }
    CHECK(won > 30);
    CHECK(blocked > 30);
}

TEST_CASE("platformer levels are written as they were read") {
    const auto game = std::dynamic_pointer_cast<const GridGame>(must_load("/-M< /X?X///k-F/%%%/"));
    CHECK(game->files("two").at(0).text == "-M<\nX?X\n\nk-F\n%%%\n");
    CHECK_THROWS_AS(game->with_levels({{{2, 2}, U"MMXX"}}), InputError);
}

TEST_CASE("a platformer level is told from a Sokoban board") {
    CHECK(detect_format({"", "------\n--~o--\nXXXXXX\n"}) == Format::Platformer);
    CHECK(detect_format({"", "Maze S\n#######\n#@-$-.#\n#-----#\n#######\n"}) !=
          Format::Platformer);
}

TEST_CASE("a bad platformer level or setting is refused with its place and cause") {
    const auto [rows, settings, line, cause] =
        GENERATE(table<std::string, Strings, int, std::string>({
            {"---/-é-/XXX", Strings{}, 2, "\"é\" is no tile"},
            {"---/--/XXX", Strings{}, 2, "has 2 tiles"},
            {"--/XX//M-/-M/XX", Strings{}, 5, "second start"},
            {"F-/-F/XX", Strings{}, 2, "exit"},
            {"--/--", Strings{}, 1, "no floor"},
            {"--//XX", Strings{}, 1, "blank line"},
            {"--/XX", Strings{"enemys=ignore"}, 0, "did you mean \"enemies\""},
            {"--/XX", Strings{"jump-time=0"}, 0, "from 1 to"},
        }));
    const Loaded loaded = try_load(rows, settings);
    REQUIRE_FALSE(loaded.game);
    CHECK_THAT(loaded.diagnostics.at(0).message, Catch::Contains(cause));
    CHECK(loaded.diagnostics.at(0).at.line == line);
}

}  // namespace rulewright::platformer

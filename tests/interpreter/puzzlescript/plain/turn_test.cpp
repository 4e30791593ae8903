#include <fmt/core.h>

#include <catch2/catch.hpp>

#include "interpreter/load.hpp"
#include "tests/interpreter/puzzlescript/small_game.hpp"

namespace rulewright::puzzlescript {
namespace {

std::shared_ptr<const Game> playable(const SmallGame& small) {
    const Loaded loaded = load({"game.txt", small.text()});
    REQUIRE(loaded.game);
    return loaded.game;
}

/// The first level on the plain engine and, if the moves need no history, as search sees it.
std::vector<std::unique_ptr<Play>> on_each_engine(const Game& game, const std::string& moves) {
    Budget budget;
    std::vector<std::unique_ptr<Play>> plays;
    plays.push_back(game.play(LevelId{}, {}, budget));
    if (moves.find_first_of("ZS") == std::string::npos) {
        plays.push_back(
            play_world(game.world(LevelId{}, {.keep_idle_moves = true}, budget), false));
    }
    for (const auto& play : plays) CHECK(play_moves(*play, parse_moves(moves), budget));
    return plays;
}

/// The top object of each cell of a `SmallGame`, and whether the level is won.
std::string top_objects(const Play& play) {
    const Snapshot snapshot = play.snapshot();
    std::string glyphs(snapshot.size.area(), ' ');
    for (std::size_t object = 0; object < snapshot.cells.size(); ++object) {
        for (const Cell cell : snapshot.cells[object]) glyphs[index(cell)] = ".fp#*"[object];
    }
    return play.outcome() == Outcome::Won ? glyphs + " won" : glyphs;
}

}  // namespace

// The boards are those that the official engine gives.
TEST_CASE("the end of a turn follows the official order") {
    const auto [fact, game, moves,
                board] = GENERATE(table<std::string, SmallGame, std::string, std::string>({
        {"a checkpoint is not a win",
         {.rules = "late [ Player Fly ] -> checkpoint", .levels = "pf."},
         "RR",
         ".fp"},
        {"starting over goes back to the checkpoint",
         {.rules = "late [ Player Fly ] -> checkpoint", .levels = "pf."},
         "RRS",
         ".p."},
        {"an input that changes nothing can win",
         {.wins = "some Player", .levels = "p#"},
         "R",
         "p# won"},
        {"a restart can win",
         {.rules = "[ > Player | Wall ] -> restart", .wins = "some Player", .levels = "p#"},
         "R",
         "p# won"},
        {"an again turn that changes nothing can win",
         {.rules = "[ > Player | Box ] -> [ Player | Wall ] again\n[ Fly ] -> win\nlate [ Wall ] "
                   "-> [ Wall Fly ]",
          .levels = "p*"},
         "R",
         "p# won"},
        {"a win at the start of a level is ignored",
         {.prelude = "run_rules_on_level_start",
          .rules = "[ Box ] -> [ Wall ] win",
          .levels = "p.*"},
         "R",
         ".p#"},
        {"cancel outranks restart",
         {.rules = "late [ Player Fly ] -> restart\nlate [ Player Fly ] -> cancel",
          .levels = "p.f"},
         "RR",
         ".pf"},
        {"restart outranks win",
         {.rules = "late [ Player Fly ] -> win\nlate [ Player Fly ] -> restart", .levels = "p.f"},
         "RR",
         "p.f"},
        {"norestart stops the key", {.prelude = "norestart", .levels = "p.."}, "RS", ".p."},
        {"norestart does not stop the command",
         {.prelude = "norestart", .rules = "late [ Player Fly ] -> restart", .levels = "p.f"},
         "RR",
         "p.f"},
        {"a turn in which the player had to move is taken back",
         {.prelude = "require_player_movement", .rules = "[ Box ] -> [ Wall ]", .levels = "p.*"},
         "L",
         "p.*"},
        {"a turn with no input needs no movement",
         {.prelude = "require_player_movement\nrealtime_interval 1",
          .rules = "[ Box ] -> [ Wall ]",
          .levels = "p.*"},
         "W",
         "p.#"},
        {"undo passes over moves that changed nothing", {.levels = "p.#"}, "RRRZ", "p.#"},
        {"a blocked rigid group moves as one or not at all",
         {.rules = "rigid [ > Player ] [ Box ] -> [ > Player ] [ > Box ]", .levels = "*.p.*#"},
         "R",
         "*..p*#"},
    }));
    INFO(fact);
    for (const auto& play : on_each_engine(*playable(game), moves)) {
        CHECK(top_objects(*play) == board);
    }
}

TEST_CASE("again turns that never end stop, and the move leads nowhere") {
    const auto game = playable({.rules = "[ Box ] -> [ Box Fly ]\n[ Wall ] -> [ Box ] again\n"
                                         "[ Box Fly ] -> [ Wall ] again",
                                .levels = "p.*"});
    Budget budget;
    CHECK_FALSE(game->play(LevelId{}, {}, budget)->step(Move::Right, budget));
}

TEST_CASE("200 objects on 30 layers all move") {
    constexpr int objects = 195;
    constexpr int layers = 27;
    SmallGame small{.legend = "x = Player", .levels = "x.."};
    std::array<std::string, layers> members;
    for (int i = 0; i < objects; ++i) {
        small.objects += fmt::format("o{}\nred\n", i);
        members[i % layers] += fmt::format("o{} ", i);
        small.rules += fmt::format("[ > Player o{0} ] -> [ > Player > o{0} ]\n", i);
        if (i >= objects - layers) small.legend += fmt::format(" and o{}", i);
    }
    for (const std::string& layer : members) small.layers += '\n' + layer;
    for (const auto& play : on_each_engine(*playable(small), "RR")) {
        const Snapshot snapshot = play->snapshot();
        REQUIRE(snapshot.cells.size() == 200);
        CHECK(std::ranges::count(snapshot.cells, std::vector{Cell{2}}) == layers + 1);
    }
}

}  // namespace rulewright::puzzlescript

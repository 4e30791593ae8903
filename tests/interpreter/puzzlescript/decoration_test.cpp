#include <fmt/format.h>

#include <cstdlib>

#include "search/solve.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/puzzlescript_games.hpp"
#include "verify/viability.hpp"

namespace rulewright::testing {
namespace {

/// Rules that go before and after a game's own.
struct Ornament {
    const char* before;
    const char* after;
};

constexpr Ornament facings{"[ up player ] -> [ up north ]\n[ down player ] -> [ down hero ]\n", ""};
constexpr Ornament shadows{"",
                           "late [ shadow ] -> [ ]\nlate down [ solid | ] -> [ solid | shadow ]\n"};
constexpr Ornament flicker{"",
                           "late random [ wall no flame ] -> [ wall random flame ]\n"
                           "late random [ flame ] -> [ ]\n"};
constexpr Ornament animation{"[ spark2 ] -> [ ]\n[ spark1 ] -> [ spark2 ] again\n",
                             "[ > player | wall ] -> [ > player | wall spark1 ] again\n"};
constexpr Ornament footprints{"[ > player ] -> [ > player print ]\n", ""};
constexpr Ornament wall_tiles{"", "late up [ wall | no wall ] -> [ walltop | ]\n"};

void replace_first(std::string& text, std::string_view old, std::string_view replacement) {
    text.replace(text.find(old), old.size(), replacement);
}

/// The player and the wall become properties of two objects each.
std::string decorated(Sketch sketch, const std::vector<Ornament>& ornaments) {
    // An object is named outright where a rule makes one.
    std::string rules;
    for (std::size_t start = 0; start < sketch.rules.size();) {
        const std::size_t end =
            std::min(sketch.rules.find('\n', start), sketch.rules.size() - 1) + 1;
        std::string line = sketch.rules.substr(start, end - start);
        const std::size_t arrow = line.find("->");
        for (const auto& [property, object] : {std::pair{"player", "hero"}, {"wall", "brick"}}) {
            for (std::size_t at = 0; (at = line.find(property, arrow)) != std::string::npos;)
                line.replace(at, std::string_view(property).size(), object);
        }
        rules += line;
        start = end;
    }
    for (const Ornament& ornament : ornaments)
        rules = ornament.before + rules + '\n' + ornament.after;
    sketch.rules = rules;
    std::string text = sketch_text(sketch);
    std::string objects;
    for (const char* name :
         {"hero", "north", "walltop", "shadow", "flame1", "flame2", "spark1", "spark2", "print"})
        objects += fmt::format("{}\nblue\n\n", name);
    replace_first(text, "player\nred\n\n", objects);
    replace_first(text, "wall\nred", "brick\nred");
    replace_first(text, "# = wall\np = player\n",
                  "player = hero or north\nwall = brick or walltop\nflame = flame1 or flame2\n# = "
                  "brick\np = hero\n");
    replace_first(text, "+ = player and", "+ = hero and");
    replace_first(text, "\nmark\nRULES", "\nmark\nshadow\nflame\nspark1, spark2\nprint\nRULES");
    return text;
}

Solution shortest(const Game& game, bool reduce, std::uint64_t states = 4'000) {
    return solve(game, LevelId{},
                 {{.algorithm = Algorithm::BreadthFirst},
                  {.reduce = reduce},
                  {.states = states, .work = 3'000'000}});
}

const Sketch storeroom{"[ > player | crate ] -> [ > player | > crate ]\n",
                       "######\n#p...#\n#.*..#\n#..o.#\n######", "all target on crate"};

TEST_CASE("decoration adds no state to a level") {
    const Verification plain = verify(load_sketch(storeroom), LevelId{}, {.reduce = true});
    REQUIRE(plain.survey);
    const auto ornaments = GENERATE(values<std::vector<Ornament>>(
        {{facings},
         {shadows},
         {flicker},
         {animation},
         {footprints},
         {wall_tiles},
         {facings, shadows, flicker, animation, footprints, wall_tiles}}));
    const auto game = load_text(decorated(storeroom, ornaments));
    const Verification found =
        verify(game, LevelId{}, {.reduce = true, .limits = {.states = 100'000}});
    CHECK(found.states == plain.states);
    CHECK(found.viability == Viability::Nonviable);
    CHECK(found.solution == plain.solution);
    CHECK_FALSE(found.seed);
}

TEST_CASE("decoration that buys a turn is not left out") {
    // Facing up changes nothing else, but it is a change, so the crate gets its turn to fall.
    const Sketch sketch{
        "[ up player ] -> again\n[ stationary player ] [ crate ] -> [ player ] [ down crate ]\n",
        "p*\n#o", "all target on crate", "noaction\n"};
    CHECK(shortest(*load_sketch(sketch), true).status == Status::Unsolvable);
    const Solution found = shortest(*load_text(decorated(sketch, {facings})), true);
    CHECK(format_moves(found.moves) == "U");
}

TEST_CASE("verify leaves out a flicker that swamps it, unless told not to") {
    const auto game = load_text(decorated(storeroom, {flicker}));
    const Verification found = verify(game, LevelId{}, {.limits = {.states = 600'000}});
    CHECK(found.reduced);
    CHECK(found.states == verify(load_sketch(storeroom), LevelId{}).states);
    CHECK_FALSE(
        verify(game, LevelId{}, {.limits = {.states = 300'000}, .keep_decoration = true}).survey);
}

TEST_CASE("an animation whose extra turns let a piece fall is not left out") {
    const Sketch sketch{"[ stationary crate ] -> [ down crate ]\n", "p#*\n##.\n##.\n##o",
                        "all target on crate"};
    const auto game = load_text(decorated(sketch, {animation}));
    const Solution whole = shortest(*game, false);
    REQUIRE(whole.status == Status::Solved);
    REQUIRE(whole.moves.size() < shortest(*load_sketch(sketch), false).moves.size());
    CHECK(shortest(*game, true).moves.size() == whole.moves.size());
}

TEST_CASE("a cosmetic draw stays in the stream that real chance reads") {
    const Sketch sketch{"[ > player | crate ] -> [ > player | randomdir crate ]\n",
                        "....\np*..\n....\n...o", "all target on crate"};
    const auto game = load_text(decorated(sketch, {flicker}));
    const Solution whole = shortest(*game, false, 200'000);
    REQUIRE(whole.status == Status::Solved);
    const Solution reduced = shortest(*game, true, 200'000);
    CHECK(reduced.moves.size() == whole.moves.size());
    CHECK(reduced.seed == "0");
}

TEST_CASE("a draw whose result makes no difference is not chance") {
    // A flag is put anywhere, and taken away again unless every target has its crate.
    Sketch sketch = storeroom;
    sketch.rules +=
        "late random [ ] -> [ a ]\nlate [ a ] [ target no crate ] -> [ ] [ target ]\nlate [ a ] -> "
        "[ ] win\n";
    sketch.win = "";
    const Verification found =
        verify(load_sketch(sketch), LevelId{}, {.reduce = true, .limits = {.states = 100'000}});
    CHECK(found.states == verify(load_sketch(storeroom), LevelId{}).states);
    CHECK_FALSE(found.seed);
}

TEST_CASE("random games with decoration have the verdicts and lengths of the whole game") {
    const char* wanted = std::getenv("RULEWRIGHT_GAMES");
    const std::uint64_t games = wanted != nullptr ? std::stoull(wanted) : 500;
    std::size_t compared = 0;
    std::size_t smaller = 0;
    for (std::uint64_t seed = 0; seed < games; ++seed) {
        Random random(seed);
        const Sketch sketch = random_sketch(random);
        std::vector<Ornament> ornaments;
        for (const Ornament& ornament :
             {facings, shadows, flicker, animation, footprints, wall_tiles}) {
            if (random.chance(0.35)) ornaments.push_back(ornament);
        }
        const std::string text = decorated(sketch, ornaments);
        std::shared_ptr<const Game> game;
        try {
            game = load_text(text);
        } catch (const InputError&) {
            continue;
        }
        INFO("seed " << seed << '\n' << text);
        const Solution whole = shortest(*game, false);
        const Solution reduced = shortest(*game, true);
        // Where flicker makes the whole game endless, it still shows how short a win cannot be.
        if (reduced.status == Status::Solved)
            REQUIRE(reduced.moves.size() >= whole.none_within.value_or(0));
        if (whole.status == Status::Unknown || reduced.status == Status::Unknown) continue;
        ++compared;
        smaller += reduced.states < whole.states;
        REQUIRE(reduced.status == whole.status);
        if (whole.shortest && reduced.shortest) REQUIRE(reduced.moves.size() == whole.moves.size());

        const Limits limits{.states = 4'000, .work = 3'000'000};
        const Viability of_whole = verify(game, LevelId{}, {.limits = limits}).viability;
        const Viability of_reduced =
            verify(game, LevelId{}, {.reduce = true, .limits = limits}).viability;
        if (of_whole != Viability::Unknown && of_reduced != Viability::Unknown)
            REQUIRE(of_reduced == of_whole);
    }
    CHECK(compared > games / 4);
    CHECK(smaller > games / 20);
}

}  // namespace
}  // namespace rulewright::testing

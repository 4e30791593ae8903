#include "search/search.hpp"
#include "tests/support/random_games.hpp"
#include "verify/needs.hpp"

namespace rulewright::testing {
namespace {

constexpr const char* push_rule = "[ > player | crate ] -> [ > player | > crate ]\n";

bool may_be_won(const Sketch& sketch, const std::vector<RuleId>& banned = {}) {
    const auto game = compile_sketch(sketch);
    REQUIRE(game);
    Budget budget;
    return game->may_be_won(LevelId{}, banned, budget);
}

bool may_push_home(const std::string& level, const std::string& more_rules = "") {
    return may_be_won(
        {.rules = push_rule + more_rules, .level = level, .win = "all target on crate"});
}

}  // namespace

TEST_CASE("relaxation: a crate that can reach no target loses, unless there is one to spare") {
    CHECK(may_push_home("....\np*.o\n...."));
    CHECK_FALSE(may_push_home("*...\np..o\n...."));
    CHECK_FALSE(may_push_home(".*..\np..o\n...."));
    CHECK(may_push_home("*...\np*.o\n...."));
    // Each of the two crates holds the other against the edge.
    CHECK_FALSE(may_push_home(".**.o\np....\n.**.o"));
}

TEST_CASE("relaxation: each target needs a crate of its own") {
    CHECK_FALSE(may_push_home(".....\np*.oo\n....."));
    CHECK_FALSE(may_push_home(".*.*o\np....\n..o..\n....."));
    CHECK(
        may_push_home(".....\np*.oo\n.....", "[ action player | no solid ] -> [ player | crate ]"));
    CHECK(may_push_home(".....\np*.oo\n.....", "late [ player target ] -> [ player ]"));
}

TEST_CASE("relaxation: other rules can free a crate") {
    CHECK(may_push_home("*...\np..o\n....", "[ < player | crate ] -> [ < player | < crate ]"));
    CHECK(may_push_home("*...\np..o\n....", "[ player target ] -> win"));
    CHECK_FALSE(may_push_home("*...\np..o\n....", "[ player a ] -> win"));
}

TEST_CASE("relaxation: a level that needs a rule is lost without it") {
    const Sketch coins{.rules = "late [ player a ] -> [ player ]", .level = "p.a", .win = "no a"};
    CHECK(may_be_won(coins));
    CHECK_FALSE(may_be_won(coins, {RuleId{0}}));
    CHECK_FALSE(may_be_won({.rules = coins.rules, .level = "p#a", .win = coins.win}));
}

TEST_CASE("relaxation: no random level that it calls lost can be won") {
    std::uint64_t lost = 0;
    std::uint64_t lost_without_a_rule = 0;
    for_random_games(6, [&](const puzzlescript::PuzzleScriptGame& game) {
        Random random(1);
        Layout layout = game.layout(LevelId{});
        for (int variant = 0; variant < 4; ++variant, random.shuffle(layout.glyphs)) {
            const auto level = game.with_levels({layout});
            const std::vector<RuleId> rule{make_id<RuleId>(random.below(game.info().rules.size()))};
            Budget budget({.states = 300, .work = 300'000});
            const bool is_lost = !level->as_puzzlescript()->may_be_won(LevelId{}, {}, budget);
            if (!is_lost && level->as_puzzlescript()->may_be_won(LevelId{}, rule, budget)) continue;
            ++(is_lost ? lost : lost_without_a_rule);
            // A rule may also change decoration, which counts as firing only in this whole World.
            const auto world = level->world(LevelId{}, {.track_rules = true}, budget);
            const SearchResult found =
                search_without_firing(*world, std::span(rule).first(is_lost ? 0 : 1),
                                      {.algorithm = Algorithm::BreadthFirst}, budget);
            INFO("variant " << variant << ", won by " << format_moves(found.moves));
            REQUIRE(found.status != Status::Solved);
        }
    });
    CHECK(lost > random_game_count() / 4);
    CHECK(lost_without_a_rule > random_game_count() / 100);
}

}  // namespace rulewright::testing

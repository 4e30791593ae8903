#include "search/graph/lazy_graph.hpp"

#include "interpreter/load.hpp"
#include "search/graph/graph_search.hpp"
#include "tests/support/catch.hpp"
#include "tests/support/workspace.hpp"
#include "verify/needs.hpp"

namespace rulewright {
namespace {

SearchResult search_graph(LazyGraph& graph, std::span<const RuleId> banned, Budget& budget) {
    GraphSearch method(graph, rule_bits(banned));
    while (!method.finished()) method.step(budget);
    return method.result();
}

TEST_CASE("searches that share a graph find what separate ones do, however few moves it keeps") {
    const std::size_t moves_to_keep = GENERATE(0U, 300U, 1'000'000U);
    std::size_t wins = 0;
    std::size_t proofs = 0;
    for (const char* name : {"games/crates.txt", "games/curling.txt"}) {
        const auto game = load_game(testing::project_path(name));
        for (const LevelId level : {LevelId{0}, LevelId{1}, LevelId{2}}) {
            Budget budget;
            const auto world = game->world(level, {.track_rules = true}, budget);
            LazyGraph graph(*world, moves_to_keep);
            std::vector<std::vector<RuleId>> bans{{}};
            for (std::size_t rule = 0; rule < world->info().rule_count; ++rule)
                bans.push_back({make_id<RuleId>(rule)});
            bans.emplace_back();
            for (const std::vector<RuleId>& banned : bans) {
                const SearchResult expected = search_without_firing(
                    *world, banned, {.algorithm = Algorithm::BreadthFirst}, budget);
                const SearchResult found = search_graph(graph, banned, budget);
                CHECK(found.status == expected.status);
                CHECK(found.moves == expected.moves);
                CHECK(found.shortest == expected.shortest);
                wins += found.status == Status::Solved ? 1 : 0;
                if (found.status != Status::Unsolvable) continue;
                CHECK(found.states == expected.states);
                ++proofs;
            }
        }
    }
    CHECK(wins > 0);
    CHECK(proofs > 0);
}

TEST_CASE("a second search of a graph plays no move again") {
    const auto game = load_game(testing::project_path("games/crates.txt"));
    Budget first;
    const auto world = game->world(LevelId{}, {}, first);
    LazyGraph graph(*world);
    const SearchResult found = search_graph(graph, {}, first);
    Budget second;
    CHECK(search_graph(graph, {}, second).moves == found.moves);
    // Reading a state's moves costs one unit of work.
    CHECK(second.spent() == found.expanded);
    CHECK(first.spent() > 2 * second.spent());
}

}  // namespace
}  // namespace rulewright

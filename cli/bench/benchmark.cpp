#include "cli/bench/benchmark.hpp"

#include "grammar/text.hpp"
#include "interpreter/load.hpp"
#include "rulewright_benchmark_games.hpp"
#include "search/solve.hpp"

namespace rulewright::cli {
namespace {

constexpr std::uint64_t counted_expansions = 5000;

/// In the glyphs that the games share.
constexpr std::string_view open_yard =
    "##########"
    "#o...#..o#"
    "#.*....*.#"
    "#..#*..#.#"
    "#.*.p.*..#"
    "#..#...#.#"
    "#o.*..*.o#"
    "#..o.o..o#"
    "##########";

}  // namespace

EngineSpeed measure_engine(std::span<const std::unique_ptr<GridGame>> games, Engine engine,
                           const Limits& limits) {
    EngineSpeed speed;
    for (const auto& game : games) {
        const auto run = [&](const Limits& bounds) {
            return solve(*game, LevelId{},
                         {{.algorithm = Algorithm::BreadthFirst}, {.engine = engine}, bounds});
        };
        speed.nodes += run({.expansions = counted_expansions}).states;
        const Solution timed = run(limits);
        if (timed.limit == Limit::Interrupt) throw LimitReached(Limit::Interrupt);
        speed.rates.push_back(static_cast<double>(timed.expanded) / timed.seconds.count());
    }
    return speed;
}

std::vector<std::unique_ptr<GridGame>> benchmark_games() {
    std::vector<std::unique_ptr<GridGame>> games;
    for (const std::string_view text : benchmark_texts) {
        const Loaded loaded = load({"built-in game", std::string(text)});
        games.push_back(dynamic_cast<const GridGame&>(*loaded.game)
                            .with_levels({{{10, 9}, to_code_points(open_yard)}}));
    }
    return games;
}

}  // namespace rulewright::cli

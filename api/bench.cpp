#include "api/bench.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "api/benchmark_texts.hpp"
#include "api/checks.hpp"
#include "api/game.hpp"
#include "api/json_lines.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/lanes/lane_world.hpp"
#include "search/solve.hpp"

namespace rulewright::api {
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

/// Our own games, each with one level that is too large to search to its end.
std::vector<std::unique_ptr<GridGame>> benchmark_games() {
    std::vector<std::unique_ptr<GridGame>> games;
    for (const std::string_view text : benchmark_texts())
        games.push_back(
            open_text(text).game->grid()->with_levels({{{10, 9}, to_code_points(open_yard)}}));
    return games;
}

EngineSpeed measure_engine(std::span<const std::unique_ptr<GridGame>> games, Engine engine,
                           const Limits& limits) {
    EngineSpeed speed;
    for (const auto& game : games) {
        const auto search_within = [&](const Limits& bounds) {
            return rulewright::solve(
                *game, LevelId{},
                {{.algorithm = Algorithm::BreadthFirst}, {.engine = engine}, bounds});
        };
        speed.nodes += search_within({.expansions = counted_expansions}).states;
        const Solution timed = search_within(limits);
        if (timed.limit == Limit::Interrupt) throw LimitReached(Limit::Interrupt);
        const double rate = static_cast<double>(timed.expanded) / timed.seconds.count();
        speed.rates.push_back({lower_case(game->info().title), rate});
        speed.mean *= std::pow(rate, 1.0 / static_cast<double>(games.size()));
    }
    return speed;
}

}  // namespace

BenchResult bench(const BenchOptions& options) {
    constexpr Seconds default_time{0.5};
    const Limits limits = checked_limits(options.limits, default_time);
    const auto games = benchmark_games();
    const std::vector<Engine> lanes = puzzlescript::lane_engines();
    BenchResult result;
    for (const auto& [name, engine] : engine_choices()) {
        if (engine != Engine::Plain && std::ranges::count(lanes, engine) == 0) continue;
        result.engines.emplace_back(measure_engine(games, engine, limits)).engine = name;
        if (options.on_engine) options.on_engine(result.engines.back());
    }
    return result;
}

Json json_of(const EngineSpeed& speed) {
    Json line{{"engine", speed.engine}, {"nodes", speed.nodes}};
    for (const EngineSpeed::Rate& rate : speed.rates)
        line["games"][rate.game] = rate.states_per_second;
    line["states_per_second"] = speed.mean;
    return line;
}

std::vector<Json> json_lines(const BenchResult& result) {
    return json_line_each(result.engines, json_of);
}

}  // namespace rulewright::api

#include <fmt/format.h>

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "cli/bench/benchmark.hpp"
#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/lanes/lane_world.hpp"

namespace rulewright::cli {
namespace {

struct BenchRequest {
    Seconds time{0.5};
    bool json = false;
};

Exit run_bench(const BenchRequest& request) {
    Limits limits = LimitFlags().limits();
    limits.time = request.time;
    const auto games = benchmark_games();
    std::vector<Engine> engines = puzzlescript::lane_engines();
    engines.insert(engines.begin(), Engine::Plain);

    std::vector<std::vector<std::string>> rows{{"engine"}};
    for (const auto& game : games) rows[0].push_back(lower_case(game->info().title));
    rows[0].insert(rows[0].end(), {"mean", "nodes"});
    for (const auto& [name, engine] : engine_names()) {
        if (std::ranges::find(engines, engine) == engines.end()) continue;
        const EngineSpeed speed = measure_engine(games, engine, limits);
        nlohmann::ordered_json line{{"engine", name}, {"nodes", speed.nodes}};
        std::vector<std::string>& row = rows.emplace_back(1, name);
        double mean = 1;
        for (const double rate : speed.rates) {
            line["games"][rows[0][row.size()]] = rate;
            row.push_back(with_commas(static_cast<std::uint64_t>(rate)));
            mean *= std::pow(rate, 1.0 / static_cast<double>(speed.rates.size()));
        }
        line["states_per_second"] = mean;
        row.insert(row.end(),
                   {with_commas(static_cast<std::uint64_t>(mean)), with_commas(speed.nodes)});
        if (request.json) print_json(line);
    }
    if (request.json) return Exit::Done;
    print_line(
        "States expanded a second by breadth-first search on one thread, and their geometric "
        "mean:");
    print_table(rows);
    return Exit::Done;
}

}  // namespace

void add_bench(const Command& parent) {
    const Command command = parent.subcommand("bench", "Measure each engine on a fixed workload");
    const auto request = std::make_shared<BenchRequest>();
    command.option("--time", "TIME", "Time for each game on each engine (default: 500ms)",
                   [request](const std::string& text) { request->time = parse_duration(text); });
    add_json_flag(command, request->json);
    command.examples({"rulewright bench"});
    command.on_run([request] { return run_bench(*request); });
}

}  // namespace rulewright::cli

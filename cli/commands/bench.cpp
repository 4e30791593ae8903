#include "api/bench.hpp"

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"

namespace rulewright::cli {
namespace {

struct BenchRequest {
    api::BenchOptions options;
    bool json = false;
};

void print_speeds(const std::vector<api::EngineSpeed>& engines) {
    const auto whole = [](double rate) { return with_commas(static_cast<std::uint64_t>(rate)); };
    std::vector<std::vector<std::string>> rows{{"engine"}};
    for (const auto& rate : engines.front().rates) rows[0].push_back(rate.game);
    rows[0].insert(rows[0].end(), {"mean", "nodes"});
    for (const api::EngineSpeed& speed : engines) {
        std::vector<std::string>& row = rows.emplace_back(1, speed.engine);
        for (const auto& rate : speed.rates) row.push_back(whole(rate.states_per_second));
        row.insert(row.end(), {whole(speed.mean), with_commas(speed.nodes)});
    }
    print_line(
        "States expanded a second by breadth-first search on one thread, and their geometric "
        "mean:");
    print_table(rows);
}

Exit run_bench(const BenchRequest& request) {
    api::BenchOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    if (request.json)
        options.on_engine = [](const api::EngineSpeed& speed) { print_json(api::json_of(speed)); };
    const api::BenchResult result = api::bench(options);
    if (!request.json) print_speeds(result.engines);
    return result.verdict;
}

}  // namespace

void add_bench(const Command& parent) {
    const Command command = parent.subcommand("bench", "Measure each engine on a fixed workload");
    const auto request = std::make_shared<BenchRequest>();
    command.option("--time", "TIME", "Time for each game on each engine (default: 500ms)",
                   [request](const std::string& text) {
                       request->options.limits.time = api::parse_duration(text);
                   });
    add_json_flag(command, request->json);
    command.examples({"rulewright bench"});
    command.on_run([request] { return run_bench(*request); });
}

}  // namespace rulewright::cli

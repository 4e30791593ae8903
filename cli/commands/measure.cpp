#include "api/measure.hpp"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/sokoban_measures.hpp"

namespace rulewright::cli {
namespace {

struct MeasureRequest {
    GameFlags game;
    api::MeasureOptions options;
    bool json = false;
};

void print_measurements(const std::vector<Measurement>& levels) {
    const bool pushing = std::ranges::all_of(
        levels, [](const Measurement& level) { return level.sokoban.has_value(); });
    std::vector<std::vector<std::string>> rows;
    for (const Measurement& level : levels) {
        const Solution& solution = level.solution;
        const std::optional<Hardness>& hardness = level.hardness;
        if (pushing) {
            rows.push_back(measures_row(solution.level, *level.sokoban));
        } else if (hardness) {
            rows.push_back({std::to_string(level_number(solution.level)), "solved",
                            std::to_string(solution.moves.size()),
                            std::to_string(hardness->decisions),
                            hardness->estimated ? "-" : std::to_string(hardness->traps),
                            std::to_string(hardness->rules)});
        } else {
            rows.push_back({std::to_string(level_number(solution.level)),
                            std::string(status_name(solution.status)), "-", "-", "-", "-"});
        }
        rows.back().push_back(api::hardness_text(hardness));
    }
    if (pushing) {
        print_measures(std::move(rows), {"hardness"});
    } else {
        rows.insert(rows.begin(),
                    {"level", "status", "moves", "decisions", "traps", "rules", "hardness"});
        print_table(rows);
    }
    if (std::ranges::any_of(levels, [](const Measurement& level) {
            return level.hardness && level.hardness->estimated;
        })) {
        print_line("~ An estimate from one solution: the level was too large to search in full.");
    }
}

Exit run_measure(const MeasureRequest& request) {
    const api::OpenedGame game = request.game.open();
    ProgressLine progress;
    api::MeasureOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_progress = progress.level_counter();
    options.on_fault = progress.fault_reporter();
    options.on_level = [&](const Measurement& level) {
        if (!request.json) return;
        progress.clear();
        print_json(api::json_of(level));
    };
    const api::MeasureResult result = api::measure(game, options);
    progress.clear();
    if (!request.json) print_measurements(result.levels);
    return result.verdict;
}

}  // namespace

void add_measure(const Command& parent) {
    const Command command = parent.subcommand(
        "measure", "Tell how hard each level is and, in Sokoban, count its pushes");
    const auto request = std::make_shared<MeasureRequest>();
    request->game.add_to(command);
    add_level_flag(command, request->options.levels, "The levels: 3, 2-5 or 1,4 (default: all)");
    add_limit_flags(command, request->options.limits, request->options.threads,
                    "Time for each level: 10, 250ms or 5m (default: 10)");
    add_seed_flag(command, request->options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright measure games/warehouse.xsb",
                      "rulewright measure games/curling.txt --level 2 --json"});
    command.on_run([request] { return run_measure(*request); });
}

}  // namespace rulewright::cli

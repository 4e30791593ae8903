#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/results.hpp"
#include "cli/side_by_side.hpp"
#include "cli/sokoban_measures.hpp"

namespace rulewright::cli {
namespace {

struct MeasureRequest {
    GameFlags game;
    LevelFlag levels;
    LimitFlags limits;
    bool json = false;
};

Exit run_measure(const MeasureRequest& request) {
    constexpr Seconds default_time{10};
    const std::shared_ptr<const Game> game = request.game.load();
    const std::vector<LevelId> levels = request.levels.chosen(*game);
    const SideBySide jobs(request.limits, levels.size());
    Limits limits = jobs.limits();
    limits.time = limits.time.value_or(default_time);

    std::vector<sokoban::MeasuredLevel> measured(levels.size());
    std::vector<std::vector<std::string>> rows;
    ProgressLine progress;
    const Exit exit = jobs.run(
        [&](std::size_t i) {
            if (progress.due()) progress.show(fmt::format("level {} of {}", i + 1, levels.size()));
            measured[i] = sokoban::measure(*game, levels[i], limits);
        },
        [&](std::size_t i) {
            if (request.json) {
                progress.clear();
                print_json(measures_json(levels[i], measured[i]));
            }
            rows.push_back(measures_row(levels[i], measured[i]));
            return exit_of(measured[i].search.status);
        });
    progress.clear();
    if (!request.json) print_measures(std::move(rows));
    return exit;
}

}  // namespace

void add_measure(const Command& parent) {
    const Command command = parent.subcommand(
        "measure", "Measure Sokoban levels: pushes, box changes, density and more");
    const auto request = std::make_shared<MeasureRequest>();
    request->game.add_to(command);
    request->levels.add_to(command, "The levels: 3, 2-5 or 1,4 (default: all)");
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: 10)");
    add_json_flag(command, request->json);
    command.examples({"rulewright measure games/warehouse.xsb",
                      "rulewright measure games/crates.txt --level 2 --json"});
    command.on_run([request] { return run_measure(*request); });
}

}  // namespace rulewright::cli

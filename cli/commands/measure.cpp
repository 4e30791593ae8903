#include <fmt/core.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/sokoban_measures.hpp"
#include "search/machine.hpp"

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
    const auto threads =
        static_cast<unsigned>(std::min<std::size_t>(request.limits.threads(), levels.size()));
    Limits limits = request.limits.limits();
    limits.time = limits.time.value_or(default_time);
    *limits.memory /= threads;

    std::vector<std::optional<sokoban::MeasuredLevel>> measured(levels.size());
    ProgressLine progress;
    run_parallel(levels.size(), threads, [&](std::size_t i) {
        if (*limits.interrupt) return;
        if (progress.due()) progress.show(fmt::format("level {} of {}", i + 1, levels.size()));
        measured[i] = sokoban::measure(*game, levels[i], limits);
    });
    progress.clear();

    Exit exit = *limits.interrupt ? Exit::Interrupted : Exit::Done;
    std::vector<std::vector<std::string>> rows;
    for (std::size_t i = 0; i < levels.size(); ++i) {
        if (!measured[i]) continue;
        if (request.json) print_json(measures_json(levels[i], *measured[i]));
        rows.push_back(measures_row(levels[i], *measured[i]));
        const Status status = measured[i]->search.status;
        if (status != Status::Solved) {
            exit = worse(exit, status == Status::Unsolvable ? Exit::ProvedNo : Exit::Undecided);
        }
    }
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

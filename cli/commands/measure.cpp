#include "review/measure.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/results.hpp"
#include "cli/side_by_side.hpp"
#include "cli/sokoban_measures.hpp"
#include "search/solution_file.hpp"

namespace rulewright::cli {
namespace {

struct MeasureRequest {
    GameFlags game;
    LevelFlag levels;
    LimitFlags limits;
    std::string seed = "0";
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
        rows.back().push_back(hardness_text(hardness));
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
    constexpr Seconds default_time{10};
    const std::shared_ptr<const Game> game = request.game.load();
    const std::vector<LevelId> levels = request.levels.chosen(*game);
    const SideBySide jobs(request.limits, levels.size());
    MeasureOptions options{.limits = jobs.limits(), .seed = request.seed, .count_pushes = true};
    options.limits.time = options.limits.time.value_or(default_time);

    std::vector<Measurement> measured(levels.size());
    std::vector<Measurement> shown;
    ProgressLine progress;
    const Exit exit = jobs.run(
        [&](std::size_t i) {
            if (progress.due()) progress.show(fmt::format("level {} of {}", i + 1, levels.size()));
            measured[i] = measure_level(*game, levels[i], options);
        },
        [&](std::size_t i) {
            const Measurement& level = shown.emplace_back(std::move(measured[i]));
            if (request.json) {
                progress.clear();
                print_json(measurement_json(level));
            }
            return exit_of(level.solution.status);
        });
    progress.clear();
    if (!request.json) print_measurements(shown);
    return exit;
}

}  // namespace

void add_measure(const Command& parent) {
    const Command command = parent.subcommand(
        "measure", "Tell how hard each level is and, in Sokoban, count its pushes");
    const auto request = std::make_shared<MeasureRequest>();
    request->game.add_to(command);
    request->levels.add_to(command, "The levels: 3, 2-5 or 1,4 (default: all)");
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: 10)");
    add_seed_flag(command, request->seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright measure games/warehouse.xsb",
                      "rulewright measure games/curling.txt --level 2 --json"});
    command.on_run([request] { return run_measure(*request); });
}

}  // namespace rulewright::cli

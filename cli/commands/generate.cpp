#include "api/generate.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/sokoban_measures.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

template <class Options>
struct GenerateRequest {
    Options options;
    ReportFlag report;
    bool json = false;
};

using SokobanRequest = GenerateRequest<api::SokobanOptions>;
using MazeRequest = GenerateRequest<api::MazeOptions>;
using DungeonRequest = GenerateRequest<api::DungeonOptions>;

void print_sokoban_levels(const api::SokobanResult& made) {
    if (made.levels.empty()) return;
    std::vector<std::vector<std::string>> rows;
    for (const sokoban::MeasuredLevel& level : made.levels)
        rows.push_back(measures_row(make_id<LevelId>(rows.size()), level));
    print_measures(std::move(rows));
    print_line(fmt::format("{} written to {}, from {} solvable in {}",
                           counted(made.levels.size(), "level"), printable(made.file),
                           with_commas(made.solvable), counted(made.tried, "attempt")));
}

Exit run_generate_sokoban(const SokobanRequest& request) {
    SetAsideFiles set_aside;
    ProgressLine progress;
    api::SokobanOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_set_aside = set_aside.collector();
    options.on_progress = [&](std::size_t found, std::size_t tried) {
        if (progress.due())
            progress.show(fmt::format("{} solvable in {}", found, counted(tried, "attempt")));
    };
    options.on_evolving = [&](Seconds elapsed, std::size_t level, double best) {
        if (!progress.due()) return;
        progress.show(fmt::format("{:.0f} s: evolving level {} of {}, best {:g}", elapsed.count(),
                                  level, options.count, best));
    };
    const api::SokobanResult result = api::generate_sokoban(options);
    progress.clear();
    request.report.write(result);
    request.json ? print_json_lines(api::json_lines(result)) : print_sokoban_levels(result);
    show_notes(result);
    return result.verdict;
}

void add_generate_sokoban(const Command& generate) {
    const Command command =
        generate.subcommand("sokoban", "Make solvable Sokoban levels, best first");
    const auto request = std::make_shared<SokobanRequest>();
    api::SokobanOptions& options = request->options;
    command.option("--out", "FILE",
                   "Where to write: a collection, or a PuzzleScript game if it ends in .txt",
                   text_into(options.out));
    command.require("--out");
    command.option("--count", "N", "Levels to write (default: 10)",
                   count_into(options.count, api::level_count_range));
    command.option("--size", "WxH", "The room inside its outer wall (default: 9x9)",
                   size_into(options.size));
    command.option("--boxes", "N", "Boxes in each level (default: 6)",
                   count_into(options.boxes, api::box_range));
    command.option("--candidates", "N", "Solvable levels to choose among (default: 250)",
                   count_into(options.candidates, api::level_count_range));
    command.option(
        "--by", "MEASURE",
        "What makes a level best: rating (default), difficulty (default with --time), pushes, "
        "directional-pushes, reverse-pushes or box-changes",
        choice_into(options.merit, api::merit_choices()));
    request->report.add_to(command, options.report,
                           "Also write a web page of the levels and their solutions");
    add_limit_flags(command, options.limits, options.threads,
                    "Spend this long in all, evolving the best levels (default: do not evolve)");
    add_seed_flag(command, options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright generate sokoban --count 200 --out many.xsb",
                      "rulewright generate sokoban --size 7x6 --boxes 3 --time 20 --out hard.txt"});
    command.on_run([request] { return run_generate_sokoban(*request); });
}

void print_mazes(const api::MazeResult& made) {
    if (made.levels.empty()) return;
    std::vector<std::vector<std::string>> table{{"level", "status", "moves", "turns", "file"}};
    for (const auto& [solution, turns, file] : made.levels) {
        const bool solved = solution.status == Status::Solved;
        table.push_back({std::to_string(level_number(solution.level)),
                         std::string(status_name(solution.status)),
                         solved ? std::to_string(solution.moves.size()) : "",
                         solved ? std::to_string(turns) : "", printable(file)});
    }
    print_table(table);
    note(fmt::format("Wrote {} with {}, of {} tried.", printable(made.file),
                     counted(made.levels.size(), "level"), with_commas(made.tried)));
}

Exit run_generate_mazes(const MazeRequest& request, bool is_race) {
    SetAsideFiles set_aside;
    ProgressLine progress;
    api::MazeOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_set_aside = set_aside.collector();
    options.on_progress = [&](std::size_t made) {
        if (progress.due()) progress.show(fmt::format("{} of {} levels", made, options.count));
    };
    const api::MazeResult result =
        is_race ? api::generate_race(options) : api::generate_maze(options);
    progress.clear();
    request.report.write(result);
    request.json ? print_json_lines(api::json_lines(result)) : print_mazes(result);
    show_notes(result);
    return result.verdict;
}

void add_maze_command(const Command& generate, const std::string& name,
                      const std::string& summary) {
    const bool is_race = name == "race";
    const Command command = generate.subcommand(name, summary);
    const auto request = std::make_shared<MazeRequest>();
    api::MazeOptions& options = request->options;
    command.option(
        "--out", "PATH",
        fmt::format("A folder for {}.txt and its levels, or the game's own NAME.txt", name),
        text_into(options.out));
    command.require("--out");
    command.option("--count", "N", "How many levels (default: 10)",
                   count_into(options.count, api::level_count_range));
    command.option("--size", "WxH", "Inside the outer wall (default: 16x16)",
                   size_into(options.size));
    if (!is_race) {
        command.flag("--puzzlescript", options.puzzlescript,
                     "Write one PuzzleScript game instead of VGDL files");
    } else {
        command.flag("--keep-unsolvable", options.keep_unsolvable,
                     "Also keep the levels that the rival wins");
    }
    request->report.add_to(command, options.report,
                           "Also write the levels and solutions as an HTML page");
    add_limit_flags(command, options.limits, options.threads,
                    "Time for the whole run (default: no limit)");
    add_seed_flag(command, options.seed);
    add_json_flag(command, request->json);
    command.examples(
        {fmt::format("rulewright generate {0} --size 24x24 --count 5 --out {0}s", name)});
    command.on_run([request, is_race] { return run_generate_mazes(*request, is_race); });
}

std::string map_text(const api::GeneratedMap& map) {
    const dungeon::Survey& survey = map.survey;
    return fmt::format(
        "{}: {}, {} of {} can reach the goal{}", printable(map.file),
        viability_name(survey.viability), with_commas(survey.states_reaching_goal),
        counted(survey.states, "state"),
        survey.solution.empty() ? "" : ", won in " + counted(survey.solution.size(), "move"));
}

Exit run_generate_dungeon(const DungeonRequest& request) {
    SetAsideFiles set_aside;
    api::DungeonOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_set_aside = set_aside.collector();
    options.on_map = [&](const api::GeneratedMap& map) {
        request.json ? print_json(api::json_of(map)) : print_line(map_text(map));
    };
    const api::DungeonResult result = api::generate_dungeon(options);
    request.report.write(result);
    show_notes(result);
    return result.verdict;
}

void add_generate_dungeon(const Command& generate) {
    const Command command =
        generate.subcommand("dungeon", "Grow maps of rooms with keys, locks and one-way doors");
    const auto request = std::make_shared<DungeonRequest>();
    api::DungeonOptions& options = request->options;
    command.option("--out", "PATH", "A folder for the maps, or an .xml file for one",
                   text_into(options.out));
    command.require("--out");
    command.option("--count", "N", "How many maps (default: 10, or 1 for a file)",
                   count_into(options.count, api::map_count_range));
    command.option("--class", "NAME",
                   "viable (default), viable-with-unreachable-rooms, nonviable or inviable",
                   choice_into(options.map.viability, api::viability_choices()));
    command.option("--rooms", "N", "Rooms in each map (default: 14)",
                   count_into(options.map.rooms, api::room_range));
    command.option("--keys", "N", "Keys, each with its lock (default: 3)",
                   count_into(options.map.keys, api::key_range));
    command.option("--one-way", "N", "One-way doors (default: 2)",
                   count_into(options.map.one_way_doors, api::one_way_door_range));
    command.option("--size", "WxH", "The grid that the rooms lie on (default: room to spare)",
                   size_into(options.map.grid));
    request->report.add_to(command, options.report,
                           "Also write an HTML page of floor plans and solutions");
    add_limit_flags(command, options.limits, options.threads,
                    "Stop after this long, keeping the maps made so far");
    add_seed_flag(command, options.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright generate dungeon --count 5 --out maps --report maps.html",
                      "rulewright generate dungeon --class nonviable --rooms 20 --out trap.xml"});
    command.on_run([request] { return run_generate_dungeon(*request); });
}

}  // namespace

void add_generate(const Command& parent) {
    const Command generate = parent.subcommand("generate", "Make new levels of a known kind");
    add_generate_sokoban(generate);
    add_maze_command(generate, "maze", "Grow mazes with cellular automata");
    add_maze_command(generate, "race", "Grow mazes with a rival to beat to the exit");
    add_generate_dungeon(generate);
}

}  // namespace rulewright::cli

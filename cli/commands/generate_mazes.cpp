#include <fmt/format.h>

#include <filesystem>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/generated_files.hpp"
#include "cli/out_flag.hpp"
#include "cli/results.hpp"
#include "cli/values.hpp"
#include "generate/maze/generator.hpp"
#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/vgdl/level_files.hpp"
#include "render/report.hpp"
#include "search/solution_file.hpp"

namespace rulewright::cli {
namespace {

struct MazeRequest {
    maze::Options options;
    LimitFlags limits;
    std::filesystem::path out;
    ReportFlag report;
    bool puzzlescript = false;
    bool json = false;
};

std::filesystem::path maze_game_file(const MazeRequest& request) {
    if (request.out.extension() == ".txt") return request.out;
    return request.out / fmt::format("{}.txt", name_of(request.options.kind));
}

std::filesystem::path maze_level_file(const MazeRequest& request, LevelId level) {
    std::filesystem::path game = maze_game_file(request);
    if (request.puzzlescript) return game;
    return game.parent_path() / vgdl::level_file_name(game.stem().string(), index(level));
}

/// Adds the game to the files of its levels, and puts them all in place.
void commit_mazes(const MazeRequest& request, const GridGame& game, GeneratedFiles& files) {
    const std::filesystem::path path = maze_game_file(request);
    files.add(path, request.puzzlescript
                        ? maze::as_puzzlescript(game)
                        : maze::empty_game(request.options.kind)->files("").front().text);
    files.commit();
    if (request.puzzlescript) return;
    // The game would load an earlier run's further levels too.
    for (const std::filesystem::path& level : vgdl::level_files_beside(path))
        files.clear_away(level);
}

void print_mazes(const MazeRequest& request, const std::vector<Solution>& solutions) {
    std::vector<std::vector<std::string>> table{{"level", "status", "moves", "turns", "file"}};
    for (const Solution& solution : solutions) {
        const bool solved = solution.status == Status::Solved;
        const std::string file = maze_level_file(request, solution.level).string();
        const std::size_t turns = maze::count_turns(solution.moves);
        if (request.json) {
            nlohmann::ordered_json line = solution_json(solution);
            line.erase("seconds");
            if (solved) line["turns"] = turns;
            line["file"] = file;
            print_json(line);
        }
        table.push_back({std::to_string(level_number(solution.level)),
                         std::string(status_name(solution.status)),
                         solved ? std::to_string(solution.moves.size()) : "",
                         solved ? std::to_string(turns) : "", printable(file)});
    }
    if (!request.json) print_table(table);
}

Report maze_report(const maze::Options& options, const maze::Generated& generated) {
    ReportEntry entry{.game = generated.game};
    for (const Solution& solution : generated.solutions) {
        ReportLevel& level = entry.levels.emplace_back(report_level(solution));
        if (solution.status != Status::Solved) continue;
        level.facts = {{"moves", with_commas(solution.moves.size())},
                       {"turns", with_commas(maze::count_turns(solution.moves))}};
    }
    return {.title = fmt::format("Generated {}s", name_of(options.kind)),
            .facts = {{"size", fmt::format("{}x{}", options.size.width, options.size.height)},
                      {"seed", options.seed},
                      {"tried", with_commas(generated.tried)}},
            .entries = {std::move(entry)}};
}

Exit run_generate_mazes(const MazeRequest& request) {
    ProgressLine progress;
    maze::Options options = request.options;
    options.threads = request.limits.threads();
    const Budget run(request.limits.limits());
    options.limits = request.report.before_report(run.limits());
    options.keep_levels = request.puzzlescript || request.report.given();
    GeneratedFiles files;
    if (!request.puzzlescript) {
        options.on_level = [&](LevelId level, const Layout& layout) {
            files.add(maze_level_file(request, level), format_layout(layout));
        };
    }
    options.on_progress = [&](std::size_t made) {
        if (progress.due()) progress.show(fmt::format("{} of {} levels", made, options.count));
    };
    const maze::Generated generated = maze::generate(options);
    progress.clear();

    const std::size_t made = generated.solutions.size();
    if (made > 0) {
        commit_mazes(request, *generated.game, files);
        if (request.report.given())
            request.report.write(report_html(maze_report(options, generated), run));
        print_mazes(request, generated.solutions);
        if (!request.json) {
            note(fmt::format("Wrote {} with {}, of {} tried.",
                             printable(maze_game_file(request).string()), counted(made, "level"),
                             with_commas(generated.tried)));
        }
    }
    if (!generated.limit) return Exit::Done;
    note(fmt::format("Only {} of {} levels were made: {}.", made, options.count,
                     generated.limit == Limit::Incomplete
                         ? "this size seems to have no more different ones (--size)"
                         : describe_limit(*generated.limit)));
    return exit_of(*generated.limit);
}

void add_maze_command(const Command& generate, maze::Kind kind, const std::string& summary) {
    constexpr std::uint64_t most_levels = 100'000;
    const std::string name(name_of(kind));
    const Command command = generate.subcommand(name, summary);
    const auto request = std::make_shared<MazeRequest>();
    maze::Options& options = request->options;
    options.kind = kind;
    command.option(
        "--out", "PATH",
        fmt::format("A folder for {}.txt and its levels, or the game's own NAME.txt", name),
        text_into(request->out));
    command.require("--out");
    command.option("--count", "N", "How many levels (default: 10)",
                   count_into(options.count, 1, most_levels));
    command.option("--size", "WxH", "Inside the outer wall (default: 16x16)",
                   [&options](const std::string& text) { options.size = parse_size(text); });
    if (kind == maze::Kind::Maze) {
        command.flag("--puzzlescript", request->puzzlescript,
                     "Write one PuzzleScript game instead of VGDL files");
    } else {
        command.flag("--keep-unsolvable", options.keep_unsolvable,
                     "Also keep the levels that the rival wins");
    }
    request->report.add_to(command, "Also write the levels and solutions as an HTML page");
    request->limits.add_to(command, "Time for the whole run (default: no limit)");
    add_seed_flag(command, options.seed);
    add_json_flag(command, request->json);
    command.examples(
        {fmt::format("rulewright generate {0} --size 24x24 --count 5 --out {0}s", name)});
    command.on_run([request] { return run_generate_mazes(*request); });
}

}  // namespace

void add_generate_mazes(const Command& generate) {
    add_maze_command(generate, maze::Kind::Maze, "Grow mazes with cellular automata");
    add_maze_command(generate, maze::Kind::Race, "Grow mazes with a rival to beat to the exit");
}

}  // namespace rulewright::cli

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/generate.hpp"
#include "api/generated_files.hpp"
#include "api/reports.hpp"
#include "api/text.hpp"
#include "generate/maze/generator.hpp"
#include "interpreter/layout_text.hpp"
#include "interpreter/vgdl/level_files.hpp"
#include "search/solution_file.hpp"

namespace rulewright::api {
namespace {

std::filesystem::path maze_game_file(const std::filesystem::path& out, maze::Kind kind) {
    return out.extension() == ".txt" ? out : out / fmt::format("{}.txt", name_of(kind));
}

std::filesystem::path maze_level_file(const std::filesystem::path& game, LevelId level) {
    return game.parent_path() / vgdl::level_file_name(game.stem().string(), index(level));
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

maze::Options maze_settings(maze::Kind kind, const MazeOptions& options, const Limits& limits) {
    require_within("the count", options.count, level_count_range);
    require_seed(options.seed);
    if (options.puzzlescript && kind != maze::Kind::Maze)
        throw InputError("a race cannot be written as PuzzleScript");
    return {.kind = kind,
            .size = options.size,
            .count = options.count,
            .keep_unsolvable = options.keep_unsolvable,
            .seed = options.seed,
            .threads = checked_threads(options.threads),
            .limits = before_report(limits, options.report),
            .on_progress = options.on_progress,
            .keep_levels = !options.out || options.puzzlescript || options.report};
}

MazeResult generate_mazes(maze::Kind kind, const MazeOptions& options) {
    const Budget clock(checked_limits(options.limits));
    maze::Options settings = maze_settings(kind, options, clock.limits());
    MazeResult result;
    if (options.out) result.file = maze_game_file(*options.out, kind).string();
    const bool has_level_files = options.out && !options.puzzlescript;
    GeneratedFiles files(options.on_set_aside);
    if (has_level_files) {
        settings.on_level = [&](LevelId level, const Layout& layout) {
            files.add(maze_level_file(result.file, level), format_layout(layout));
        };
    }
    const maze::Generated made = maze::generate(settings);
    result.tried = made.tried;
    if (settings.keep_levels) result.game = made.game;
    for (const Solution& solution : made.solutions) {
        result.levels.push_back({solution, maze::count_turns(solution.moves),
                                 has_level_files
                                     ? maze_level_file(result.file, solution.level).string()
                                     : result.file});
    }
    if (made.limit) {
        result.verdict = verdict_of(*made.limit);
        result.notes.push_back(
            fmt::format("Only {} of {} levels were made: {}.", result.levels.size(), options.count,
                        made.limit == Limit::Incomplete
                            ? "this size seems to have no more different ones (--size)"
                            : describe_limit(*made.limit)));
    }
    if (result.levels.empty()) return result;
    if (options.out) {
        files.add(result.file, options.puzzlescript
                                   ? maze::as_puzzlescript(*made.game)
                                   : maze::empty_game(kind)->files("").front().text);
        files.commit();
    }
    if (has_level_files) {
        // The game would load an earlier run's further levels too.
        for (const std::filesystem::path& level : vgdl::level_files_beside(result.file))
            files.clear_away(level);
    }
    if (options.report) result.report = report_html(maze_report(settings, made), clock);
    return result;
}

}  // namespace

MazeResult generate_maze(const MazeOptions& options) {
    return generate_mazes(maze::Kind::Maze, options);
}

MazeResult generate_race(const MazeOptions& options) {
    return generate_mazes(maze::Kind::Race, options);
}

std::vector<Json> json_lines(const MazeResult& result) {
    std::vector<Json> lines;
    for (const MazeLevel& level : result.levels) {
        Json& line = lines.emplace_back(solution_json(level.solution));
        line.erase("seconds");
        if (level.solution.status == Status::Solved) line["turns"] = level.turns;
        line["file"] = level.file;
    }
    return lines;
}

}  // namespace rulewright::api

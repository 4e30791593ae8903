#include "api/solve.hpp"

#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/move_lines.hpp"
#include "cli/out_flag.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct SolveRequest {
    std::vector<std::string> paths;
    GameFlags games;
    api::SolveOptions options;
    ReportFlag report;
    bool json = false;
};

/// "level 3", after the file's name if there are several files.
std::string level_name(const api::SolvedLevel& level) {
    return fmt::format("{}level {}", level.among_several ? printable(level.name) + " " : "",
                       level_number(level.solution.level));
}

/// The verdict on one line, then the moves on the next.
std::string solution_text(const api::SolvedLevel& level) {
    const Solution& solution = level.solution;
    std::string text = level_name(level) + ": " + api::summary_of(level);
    if (solution.moves.empty()) return text;
    if (level.move_info.empty())
        return text + "\n  " + solution.lurd.value_or(format_moves(solution.moves));
    return text + numbered_move_lines(solution.moves, level.move_info, "  ");
}

void print_solutions_table(const api::SolveResult& result) {
    std::vector<std::vector<std::string>> rows{
        {"game", "level", "status", "moves", "shortest", "states", "seconds"}};
    for (const api::SolvedLevel& level : result.levels) {
        const Solution& solution = level.solution;
        rows.push_back(
            {level.name, std::to_string(level_number(solution.level)),
             std::string(status_name(solution.status)),
             solution.status == Status::Solved ? std::to_string(solution.moves.size()) : "-",
             solution.shortest ? "yes" : "-", with_commas(solution.states),
             fmt::format("{:.3f}", solution.seconds.count())});
    }
    if (!result.levels.front().among_several) {
        for (auto& row : rows) row.erase(row.begin());
    }
    print_line("");
    print_table(rows);
    print_line(api::summary_of(result));
}

Exit run_solve(const SolveRequest& request) {
    std::vector<api::OpenedGame> games;
    for (const std::string& path : request.paths) games.push_back(request.games.try_open(path));
    ProgressLine progress;
    api::SolveOptions options = request.options;
    stop_on_ctrl_c(options.limits);
    options.on_game = [&](const api::OpenedGame& game) { request.games.mention_diagnostics(game); };
    options.on_fault = progress.fault_reporter();
    options.on_progress = [&](const api::SolveProgress& now) {
        if (!progress.due()) return;
        const std::optional<std::size_t>& depth = now.search.none_within;
        progress.show(fmt::format("[{}/{}] {}: {}{}", now.job, now.jobs, level_name(now.level),
                                  counted(now.search.states, "state"),
                                  depth ? ", none within " + counted(*depth, "move") : ""));
    };
    options.on_level = [&](const api::SolvedLevel& level) {
        progress.clear();
        request.json ? print_json(api::json_of(level)) : print_line(solution_text(level));
    };
    const api::SolveResult result = api::solve(games, options);
    progress.clear();
    if (!request.json) {
        if (result.levels.size() > 1) print_solutions_table(result);
        show_notes(result);
    }
    request.report.write(result);
    return result.verdict;
}

}  // namespace

void add_solve(const Command& parent) {
    const Command command =
        parent.subcommand("solve", "Find a solution of each level, or prove there is none");
    const auto request = std::make_shared<SolveRequest>();
    api::SolveOptions& options = request->options;
    command.arguments("GAME", "The games' files, or - for standard input",
                      [request](const std::string& path) { request->paths.push_back(path); });
    request->games.add_to(command, false);
    add_level_flag(command, options.levels, "The levels: 3, 2-5 or 1,4 (default: all)");
    command.option("--algorithm", "NAME", "auto (default), bfs, best-first, astar, mcts or push",
                   choice_into(options.algorithm, api::algorithm_choices()));
    command.option("--weight", "W", "How much astar trusts its estimate (default: 1)",
                   [&options](const std::string& text) {
                       options.weight = api::parse_number(text, 0, api::highest_astar_weight);
                   });
    command.flag("--fewest-pushes", options.fewest_pushes,
                 "Prove that no solution has fewer pushes (plain pushing rules only)");
    command.option("--most", "WHAT",
                   "Find the win with the most score, or the most of an object removed",
                   text_into(options.most));
    add_restriction_flags(command, options.restrictions);
    add_limit_flags(command, options.limits, options.threads,
                    "Time for each level: 10, 250ms or 5m (default: no limit)");
    add_reduce_flags(command, options.reduce);
    add_engine_flag(command, options.engine);
    add_seed_flag(command, options.seed);
    add_json_flag(command, request->json);
    request->report.add_to(command, options.report,
                           "Also write an HTML page of the levels and their solutions");
    command.examples({"rulewright solve games/crates.txt",
                      "rulewright solve games/crates.txt --level 2-4 --algorithm bfs --json",
                      "rulewright solve games/*.txt --time 250ms"});
    command.on_run([request] { return run_solve(*request); });
}

}  // namespace rulewright::cli

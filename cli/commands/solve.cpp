#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/out_flag.hpp"
#include "cli/restriction_flags.hpp"
#include "cli/results.hpp"
#include "cli/side_by_side.hpp"
#include "cli/solve/answer.hpp"
#include "cli/values.hpp"

namespace rulewright::cli {
namespace {

struct SolveRequest {
    std::vector<std::string> paths;
    GameFlags games;
    LevelFlag levels;
    LimitFlags limits;
    RestrictionFlags player;
    SolveOptions options;
    std::optional<std::string> most;
    ReportFlag report;
    bool json = false;
};

bool may_be_shorter(const SolveAnswer& answer) {
    const ChallengeSolution& solution = answer.solution;
    return solution.status == Status::Solved && !solution.shortest && !solution.haul;
}

/// Solves levels side by side and prints them in order.
class SolveRun {
public:
    explicit SolveRun(const SolveRequest& request)
        : request_(request), several_games_(request.paths.size() > 1) {
        for (const std::string& path : request.paths) {
            try {
                const auto game = request.games.load(path);
                for (const LevelId level : request.levels.chosen(*game))
                    answers_.push_back({path, game, {{{}, level}}});
            } catch (const InputError& error) {
                exit_ = refuse(path, error);
            }
        }
        refusals_.resize(answers_.size());
    }

    Exit run() {
        if (answers_.empty()) return exit_;
        const SideBySide jobs(request_.limits, answers_.size());
        SolveOptions options = request_.options;
        options.search.seed = options.world.seed;
        options.search.threads = jobs.threads();
        options.limits = jobs.limits();
        const Exit exit = jobs.run([&](std::size_t job) { run_job(job, options); },
                                   [&](std::size_t job) { return show(job); });

        progress_.clear();
        if (!request_.json && shown_.size() > 1) print_answer_table(shown_, several_games_);
        if (!request_.json && options.search.algorithm == Algorithm::Auto &&
            std::ranges::any_of(shown_, may_be_shorter))
            note("--algorithm bfs finds shortest solutions, given the time and memory");
        if (request_.report.given())
            request_.report.write(answer_report(shown_, options.world.seed));
        return worse(exit_, exit);
    }

private:
    Exit refuse(const std::string& path, const InputError& error) {
        Diagnostics diagnostics = error.diagnostics();
        Source{path, ""}.annotate(diagnostics);
        progress_.clear();
        // A fault in the flags is the same for every level.
        if (said_.insert(path + error.what()).second) report(diagnostics);
        return Exit::BadInput;
    }

    void run_job(std::size_t job, SolveOptions options) {
        SolveAnswer& answer = answers_[job];
        options.search.on_progress = [&](const SearchProgress& now) {
            if (!progress_.due()) return;
            progress_.show(fmt::format(
                "[{}/{}] {}: {}{}", job + 1, answers_.size(), answer_name(answer, several_games_),
                counted(now.states, "state"),
                now.none_within ? ", none within " + counted(*now.none_within, "move") : ""));
        };
        try {
            answer.solution =
                solve_challenge(answer.game, answer.solution.level,
                                {request_.player.restrictions(), request_.most}, options);
        } catch (const InputError& error) {
            refusals_[job] = error;
        }
    }

    Exit show(std::size_t job) {
        const SolveAnswer& answer = answers_[job];
        if (const auto& refusal = refusals_[job]) return refuse(answer.path, *refusal);
        progress_.clear();
        if (request_.json) {
            print_json(answer_json(answer, several_games_));
        } else {
            print_line(answer_name(answer, several_games_) + ": " + answer_text(answer));
        }
        shown_.push_back(answer);
        return exit_of(answer.solution.status);
    }

    const SolveRequest& request_;
    bool several_games_;
    std::vector<SolveAnswer> answers_;
    std::vector<std::optional<InputError>> refusals_;
    std::vector<SolveAnswer> shown_;
    std::set<std::string> said_;
    ProgressLine progress_;
    /// Of loading the games.
    Exit exit_ = Exit::Done;
};

}  // namespace

void add_solve(const Command& parent) {
    const Command command =
        parent.subcommand("solve", "Find a solution of each level, or prove there is none");
    const auto request = std::make_shared<SolveRequest>();
    SearchOptions& search = request->options.search;
    command.arguments("GAME", "The games' files, or - for standard input",
                      [request](const std::string& path) { request->paths.push_back(path); });
    request->games.add_to(command, false);
    request->levels.add_to(command, "The levels: 3, 2-5 or 1,4 (default: all)");
    command.option("--algorithm", "NAME", "auto (default), bfs, best-first, astar, mcts or push",
                   choice_into<Algorithm>(search.algorithm, {{"auto", Algorithm::Auto},
                                                             {"bfs", Algorithm::BreadthFirst},
                                                             {"best-first", Algorithm::BestFirst},
                                                             {"astar", Algorithm::AStar},
                                                             {"mcts", Algorithm::Mcts},
                                                             {"push", Algorithm::Push}}));
    command.option("--weight", "W", "How much astar trusts its estimate (default: 1)",
                   number_into(search.weight, 0, 1000));
    command.flag("--fewest-pushes", search.fewest_pushes,
                 "Prove that no solution has fewer pushes (plain pushing rules only)");
    command.option("--most", "WHAT",
                   "Find the win with the most score, or the most of an object removed",
                   text_into(request->most));
    request->player.add_to(command);
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: no limit)");
    add_reduce_flags(command, request->options.world.reduce);
    add_engine_flag(command, request->options.world.engine);
    add_seed_flag(command, request->options.world.seed);
    add_json_flag(command, request->json);
    request->report.add_to(command, "Also write an HTML page of the levels and their solutions");
    command.examples({"rulewright solve games/crates.txt",
                      "rulewright solve games/crates.txt --level 2-4 --algorithm bfs --json",
                      "rulewright solve games/*.txt --time 250ms"});
    command.on_run([request] { return SolveRun(*request).run(); });
}

}  // namespace rulewright::cli

#include "search/solve.hpp"

#include <fmt/core.h>

#include <map>
#include <mutex>
#include <nlohmann/json.hpp>

#include "cli/commands.hpp"
#include "cli/console.hpp"
#include "cli/flags.hpp"
#include "cli/values.hpp"
#include "grammar/text.hpp"
#include "search/machine.hpp"
#include "search/solution_file.hpp"

namespace rulewright::cli {
namespace {

struct SolveRequest {
    std::vector<std::string> paths;
    GameFlags games;
    LevelFlag levels;
    LimitFlags limits;
    SolveOptions options;
    bool exact_states = false;
    bool json = false;
};

struct SolveJob {
    std::string path;
    std::shared_ptr<const Game> game;
    LevelId level{};
    std::optional<Solution> solution;
};

std::string verdict_of(const Solution& solution) {
    std::string verdict(status_name(solution.status));
    if (solution.status == Status::Solved) {
        verdict += fmt::format(" in {}{}", counted(solution.moves.size(), "move"),
                               solution.shortest ? " (shortest)" : "");
        if (solution.lurd) {
            verdict += fmt::format(", {} of them pushes{}", pushes_in(*solution.lurd),
                                   solution.fewest_pushes ? " (fewest)" : "");
        }
    }
    if (solution.limit) verdict += ": " + describe_limit(*solution.limit);
    if (solution.none_within > 0)
        verdict += "; none within " + counted(*solution.none_within, "move");
    if (solution.seed) verdict += fmt::format(", for seed {} only", printable(*solution.seed));
    if (!solution.moves.empty())
        verdict += "\n  " + solution.lurd.value_or(format_moves(solution.moves));
    return verdict;
}

Exit exit_of(const std::optional<Solution>& solution) {
    if (!solution || solution->limit == Limit::Interrupt) return Exit::Interrupted;
    if (solution->status == Status::Solved) return Exit::Done;
    return solution->status == Status::Unsolvable ? Exit::ProvedNo : Exit::Undecided;
}

/// Solves levels side by side and prints them in order.
class SolveRun {
public:
    explicit SolveRun(const SolveRequest& request) : request_(request) {
        for (const std::string& path : request.paths) {
            try {
                const auto game = request.games.load(path);
                for (const LevelId level : request.levels.chosen(*game))
                    jobs_.push_back({path, game, level});
            } catch (const InputError& error) {
                Diagnostics diagnostics = error.diagnostics();
                Source{path, ""}.annotate(diagnostics);
                report(diagnostics);
                exit_ = Exit::BadInput;
            }
        }
    }

    Exit run() {
        if (jobs_.empty()) return exit_;
        const unsigned threads = request_.limits.threads();
        const auto at_once = static_cast<unsigned>(std::min<std::size_t>(threads, jobs_.size()));
        SolveOptions options = request_.options;
        options.world.reduce = !request_.exact_states;
        options.search.seed = options.world.seed;
        options.search.threads = threads / at_once;
        options.limits = request_.limits.limits();
        *options.limits.memory /= at_once;
        run_parallel(jobs_.size(), at_once,
                     [&](std::size_t job) { solve_job(jobs_[job], options); });

        progress_.clear();
        if (!request_.json && jobs_.size() > 1) print_summary();
        for (const SolveJob& job : jobs_) exit_ = worse(exit_, exit_of(job.solution));
        return *options.limits.interrupt ? Exit::Interrupted : exit_;
    }

private:
    [[nodiscard]] bool several_games() const { return request_.paths.size() > 1; }

    [[nodiscard]] std::string name_of(const SolveJob& job) const {
        return fmt::format("{}level {}", several_games() ? printable(job.path) + " " : "",
                           level_number(job.level));
    }

    void solve_job(SolveJob& job, SolveOptions options) {
        if (*options.limits.interrupt) return;
        options.search.on_progress = [&](const SearchProgress& now) {
            if (!progress_.due()) return;
            progress_.show(fmt::format(
                "[{}/{}] {}: {}{}", printed_.load(), jobs_.size(), name_of(job),
                counted(now.states, "state"),
                now.none_within ? ", none within " + counted(*now.none_within, "move") : ""));
        };
        Solution solution = solve(*job.game, job.level, options);
        const std::scoped_lock lock(printing_);
        job.solution = std::move(solution);
        for (; printed_ < jobs_.size() && jobs_[printed_].solution; ++printed_)
            print(jobs_[printed_]);
    }

    void print(const SolveJob& job) {
        progress_.clear();
        if (!request_.json) {
            print_line(name_of(job) + ": " + verdict_of(*job.solution));
            return;
        }
        nlohmann::ordered_json line = solution_json(*job.solution);
        if (several_games()) line["game"] = job.path;
        print_json(line);
    }

    void print_summary() const {
        std::vector<std::vector<std::string>> rows{
            {"game", "level", "status", "moves", "shortest", "states", "seconds"}};
        std::map<Status, std::size_t> counts;
        for (const SolveJob& job : jobs_) {
            if (!job.solution) continue;
            const Solution& solution = *job.solution;
            const bool solved = solution.status == Status::Solved;
            ++counts[solution.status];
            rows.push_back({job.path, std::to_string(level_number(job.level)),
                            std::string(status_name(solution.status)),
                            solved ? std::to_string(solution.moves.size()) : "-",
                            solution.shortest ? "yes" : "-", with_commas(solution.states),
                            fmt::format("{:.3f}", solution.seconds.count())});
        }
        if (!several_games()) {
            for (auto& row : rows) row.erase(row.begin());
        }
        print_line("");
        print_table(rows);
        print_line(fmt::format("{} solved, {} unsolvable, {} unknown", counts[Status::Solved],
                               counts[Status::Unsolvable], counts[Status::Unknown]));
    }

    const SolveRequest& request_;
    std::vector<SolveJob> jobs_;
    std::mutex printing_;
    std::atomic<std::size_t> printed_ = 0;
    ProgressLine progress_;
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
    request->limits.add_to(command, "Time for each level: 10, 250ms or 5m (default: no limit)");
    command.flag("--no-reduce", request->exact_states,
                 "Keep in each state what cannot affect the outcome");
    add_engine_flag(command, request->options.world.engine);
    add_seed_flag(command, request->options.world.seed);
    add_json_flag(command, request->json);
    command.examples({"rulewright solve games/crates.txt",
                      "rulewright solve games/crates.txt --level 2-4 --algorithm bfs --json",
                      "rulewright solve games/*.txt --time 250ms"});
    command.on_run([request] { return SolveRun(*request).run(); });
}

}  // namespace rulewright::cli

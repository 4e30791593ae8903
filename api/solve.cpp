#include "api/solve.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>
#include <set>

#include "api/checks.hpp"
#include "api/json_lines.hpp"
#include "api/reports.hpp"
#include "api/side_by_side.hpp"
#include "api/text.hpp"

namespace rulewright::api {
namespace {

bool may_be_shorter(const SolvedLevel& level) {
    const ChallengeSolution& solution = level.solution;
    return solution.status == Status::Solved && !solution.shortest && !solution.haul;
}

std::vector<MoveInfo> numbered_move_info(const Game& game, const Solution& solution) {
    if (solution.moves.empty() || index(solution.moves.front()) < first_numbered_move) return {};
    Budget unlimited;
    return game.world(solution.level, {}, unlimited)->info().moves;
}

std::string solve_report(const SolveResult& result, const std::string& seed) {
    Report page{.title = "Solutions", .summary = summary_of(result)};
    for (const SolvedLevel& level : result.levels) {
        if (page.entries.empty() || page.entries.back().game != level.game) {
            const std::string& title = level.game->info().title;
            page.entries.push_back({.game = level.game,
                                    .title = title.empty() ? level.name : title,
                                    .source = source_to_copy(*level.game),
                                    .seed = seed});
        }
        const Solution& solution = level.solution;
        page.entries.back().levels.emplace_back(report_level(solution)).facts = {
            {"result", summary_of(level)},
            {"states", with_commas(solution.states)},
            {"seconds", fmt::format("{:.3f}", solution.seconds.count())}};
    }
    return report_html(page);
}

class SolveRun {
public:
    SolveRun(std::span<const OpenedGame> games, const SolveOptions& options) : options_(options) {
        for (const OpenedGame& game : games) {
            try {
                const Game& usable = game.usable();
                if (options.on_game) options.on_game(game);
                for (const LevelId level : options.levels.chosen(usable))
                    jobs_.push_back({game.name, game.game, {{{}, level}}, games.size() > 1});
            } catch (const InputError& error) {
                refuse(game.name, error);
            }
        }
        refusals_.resize(jobs_.size());
    }

    SolveResult complete() {
        const SideBySide team(jobs_.size(), options_.limits, options_.threads);
        if (jobs_.empty()) return result_;
        team.run(
            result_, options_.on_fault, [&](std::size_t job) { run_job(job, team); },
            [&](std::size_t job) { return deliver(job); });
        if (options_.algorithm == Algorithm::Auto &&
            std::ranges::any_of(result_.levels, may_be_shorter))
            result_.notes.emplace_back(
                "--algorithm bfs finds shortest solutions, given the time and memory");
        if (options_.report) result_.report = solve_report(result_, options_.seed);
        return std::move(result_);
    }

private:
    void refuse(const std::string& name, const InputError& error) {
        Diagnostics diagnostics = error.diagnostics();
        Source{name, ""}.annotate(diagnostics);
        // A fault in the options is the same for every level.
        if (said_.insert(name + error.what()).second)
            add_fault(result_, diagnostics, options_.on_fault);
    }

    void run_job(std::size_t job, const SideBySide& team) {
        SolvedLevel& level = jobs_[job];
        rulewright::SolveOptions solving{
            .search = {.algorithm = options_.algorithm,
                       .threads = team.threads(),
                       .weight = options_.weight,
                       .fewest_pushes = options_.fewest_pushes,
                       .seed = options_.seed},
            .world = {.seed = options_.seed, .reduce = options_.reduce, .engine = options_.engine},
            .limits = team.limits()};
        if (options_.on_progress) {
            solving.search.on_progress = [&](const SearchProgress& now) {
                options_.on_progress({job + 1, jobs_.size(), level, now});
            };
        }
        try {
            level.solution = solve_challenge(level.game, level.solution.level,
                                             {options_.restrictions, options_.most}, solving);
            level.move_info = numbered_move_info(*level.game, level.solution);
        } catch (const InputError& error) {
            refusals_[job] = error;
        }
    }

    Verdict deliver(std::size_t job) {
        if (const auto& refusal = refusals_[job]) {
            refuse(jobs_[job].name, *refusal);
            return Verdict::BadInput;
        }
        const SolvedLevel& level = result_.levels.emplace_back(std::move(jobs_[job]));
        if (options_.on_level) options_.on_level(level);
        return verdict_of(level.solution.status);
    }

    const SolveOptions& options_;
    std::vector<SolvedLevel> jobs_;
    std::vector<std::optional<InputError>> refusals_;
    std::set<std::string> said_;
    SolveResult result_;
};

}  // namespace

Choices<Algorithm> algorithm_choices() {
    return {{"auto", Algorithm::Auto},
            {"bfs", Algorithm::BreadthFirst},
            {"best-first", Algorithm::BestFirst},
            {"astar", Algorithm::AStar},
            {"mcts", Algorithm::Mcts},
            {"push", Algorithm::Push}};
}

SolveResult solve(std::span<const OpenedGame> games, const SolveOptions& options) {
    require_number("the weight", options.weight, highest_astar_weight);
    require_seed(options.seed);
    return SolveRun(games, options).complete();
}

SolveResult solve(const OpenedGame& game, const SolveOptions& options) {
    return solve(std::span(&game, 1), options);
}

std::string summary_of(const SolvedLevel& level) {
    const ChallengeSolution& solution = level.solution;
    std::string text(status_name(solution.status));
    if (solution.status == Status::Solved) {
        text += " in " + counted(solution.moves.size(), "move");
        if (!solution.haul) text += solution.shortest ? " (shortest)" : " (not proved shortest)";
    }
    if (solution.lurd) {
        const std::size_t pushes = pushes_in(*solution.lurd);
        text += fmt::format(", {} {}{}", pushes, pushes == 1 ? "push" : "pushes",
                            solution.fewest_pushes ? " (fewest)" : "");
    }
    if (solution.haul) {
        text += fmt::format(", {} {} ({})", solution.haul->what, solution.haul->value,
                            solution.haul->best ? "best" : "not proved best");
    }
    if (solution.obstacle) text += ": " + *solution.obstacle;
    if (solution.limit) text += ": " + describe_limit(*solution.limit);
    if (solution.none_within > 0) text += "; none within " + counted(*solution.none_within, "move");
    if (solution.seed) text += fmt::format(", for seed {} only", *solution.seed);
    return printable(text);
}

std::string summary_of(const SolveResult& result) {
    const auto count = [&](Status status) {
        return std::ranges::count(result.levels, status,
                                  [](const SolvedLevel& level) { return level.solution.status; });
    };
    return fmt::format("{} solved, {} unsolvable, {} unknown", count(Status::Solved),
                       count(Status::Unsolvable), count(Status::Unknown));
}

Json json_of(const SolvedLevel& level) {
    const ChallengeSolution& solution = level.solution;
    Json line = solution_json(solution);
    if (solution.haul) {
        line["value"] = solution.haul->value;
        line["best"] = solution.haul->best;
    }
    if (solution.obstacle) line["obstacle"] = *solution.obstacle;
    if (level.among_several) line["game"] = level.name;
    return line;
}

std::vector<Json> json_lines(const SolveResult& result) {
    return json_line_each(result.levels, json_of);
}

}  // namespace rulewright::api

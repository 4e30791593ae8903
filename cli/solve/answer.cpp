#include "cli/solve/answer.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <nlohmann/json.hpp>

#include "cli/console.hpp"
#include "cli/results.hpp"
#include "grammar/text.hpp"
#include "search/solution_file.hpp"

namespace rulewright::cli {
namespace {

std::string verdict_of(const ChallengeSolution& solution) {
    std::string verdict(status_name(solution.status));
    if (solution.status == Status::Solved) {
        verdict += " in " + counted(solution.moves.size(), "move");
        if (!solution.haul) verdict += solution.shortest ? " (shortest)" : " (not proved shortest)";
    }
    if (solution.lurd) {
        const std::size_t pushes = pushes_in(*solution.lurd);
        verdict += fmt::format(", {} {}{}", pushes, pushes == 1 ? "push" : "pushes",
                               solution.fewest_pushes ? " (fewest)" : "");
    }
    if (solution.haul) {
        verdict += fmt::format(", {} {} ({})", solution.haul->what, solution.haul->value,
                               solution.haul->best ? "best" : "not proved best");
    }
    if (solution.obstacle) verdict += ": " + *solution.obstacle;
    if (solution.limit) verdict += ": " + describe_limit(*solution.limit);
    if (solution.none_within > 0)
        verdict += "; none within " + counted(*solution.none_within, "move");
    if (solution.seed) verdict += fmt::format(", for seed {} only", *solution.seed);
    return printable(verdict);
}

std::string moves_text(const SolveAnswer& answer) {
    const Solution& solution = answer.solution;
    if (solution.moves.empty()) return "";
    if (index(solution.moves.front()) < first_numbered_move) {
        return "\n  " + solution.lurd.value_or(format_moves(solution.moves));
    }
    Budget budget;
    const auto world = answer.game->world(solution.level, {}, budget);
    return numbered_move_lines(solution.moves, world->info().moves, "  ");
}

std::string tally_of(std::span<const SolveAnswer> answers) {
    const auto count = [&](Status status) {
        return std::ranges::count(answers, status,
                                  [](const SolveAnswer& answer) { return answer.solution.status; });
    };
    return fmt::format("{} solved, {} unsolvable, {} unknown", count(Status::Solved),
                       count(Status::Unsolvable), count(Status::Unknown));
}

ReportLevel report_level_of(const SolveAnswer& answer) {
    const Solution& solution = answer.solution;
    ReportLevel level = report_level(solution);
    level.facts = {{"result", verdict_of(answer.solution)},
                   {"states", with_commas(solution.states)},
                   {"seconds", fmt::format("{:.3f}", solution.seconds.count())}};
    return level;
}

}  // namespace

std::string answer_name(const SolveAnswer& answer, bool several_games) {
    return fmt::format("{}level {}", several_games ? printable(answer.path) + " " : "",
                       level_number(answer.solution.level));
}

std::string answer_text(const SolveAnswer& answer) {
    return verdict_of(answer.solution) + moves_text(answer);
}

nlohmann::ordered_json answer_json(const SolveAnswer& answer, bool several_games) {
    const ChallengeSolution& solution = answer.solution;
    nlohmann::ordered_json line = solution_json(solution);
    if (solution.haul) {
        line["value"] = solution.haul->value;
        line["best"] = solution.haul->best;
    }
    if (solution.obstacle) line["obstacle"] = *solution.obstacle;
    if (several_games) line["game"] = answer.path;
    return line;
}

void print_answer_table(std::span<const SolveAnswer> answers, bool several_games) {
    std::vector<std::vector<std::string>> rows{
        {"game", "level", "status", "moves", "shortest", "states", "seconds"}};
    for (const SolveAnswer& answer : answers) {
        const Solution& solution = answer.solution;
        rows.push_back(
            {answer.path, std::to_string(level_number(solution.level)),
             std::string(status_name(solution.status)),
             solution.status == Status::Solved ? std::to_string(solution.moves.size()) : "-",
             solution.shortest ? "yes" : "-", with_commas(solution.states),
             fmt::format("{:.3f}", solution.seconds.count())});
    }
    if (!several_games) {
        for (auto& row : rows) row.erase(row.begin());
    }
    print_line("");
    print_table(rows);
    print_line(tally_of(answers));
}

std::string answer_report(std::span<const SolveAnswer> answers, const std::string& seed) {
    Report page{.title = "Solutions", .summary = tally_of(answers)};
    for (const SolveAnswer& answer : answers) {
        if (page.entries.empty() || page.entries.back().game != answer.game) {
            const std::string& title = answer.game->info().title;
            page.entries.push_back({.game = answer.game,
                                    .title = title.empty() ? answer.path : title,
                                    .source = source_to_copy(*answer.game),
                                    .seed = seed});
        }
        page.entries.back().levels.push_back(report_level_of(answer));
    }
    return report_html(page);
}

}  // namespace rulewright::cli

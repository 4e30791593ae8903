#include "review/measure.hpp"

#include <fmt/format.h>

#include <cmath>
#include <nlohmann/json.hpp>

#include "interpreter/sokoban/pushing.hpp"
#include "review/time_shares.hpp"
#include "search/solution_file.hpp"

namespace rulewright {
namespace {

/// The share of the time that is left which a search for any solution may take. The rest is for
/// the footprint.
constexpr double share_for_solving = 0.8;

/// Breadth-first search goes first, because its solution is the one that a `StateGraph` gives. A
/// level then has the same hardness here as in evolution.
Solution solve_exactly(const Game& game, LevelId level, const std::string& seed,
                       const Budget& budget) {
    constexpr std::uint64_t most_states = 2'000'000;
    Limits limits = share_of(budget, 1.0 / 3);
    if (!limits.time && !limits.states) limits.states = most_states;
    return solve(game, level,
                 {.search = {.algorithm = Algorithm::BreadthFirst},
                  .world = {.seed = seed, .reduce = true},
                  .limits = limits});
}

bool is_sokoban(const Game& game, LevelId level, Budget& budget) {
    try {
        return sokoban::as_puzzle(game, level, budget).has_value();
    } catch (const LimitReached&) {
        return false;
    }
}

}  // namespace

Hardness hardness_of(const Game& game, const Solution& solution, const std::string& seed,
                     const Limits& limits) {
    Budget budget(limits);
    Hardness hardness =
        with_reduced_world({.seed = seed, .track_rules = true}, [&](const WorldOptions& options) {
            // The solution has been replayed, so playing it once more is sure to end.
            Budget unlimited;
            const auto world = game.world(solution.level, options, unlimited);
            try {
                return hardness_of(*world, solution.moves, budget);
            } catch (const LimitReached&) {
                return estimate_hardness(*world, solution.moves, unlimited);
            }
        });
    hardness.estimated = hardness.estimated || !solution.shortest;
    return hardness;
}

Solution solve_for_measuring(const Game& game, LevelId level, const std::string& seed,
                             const Budget& budget, bool* ran_out_of_time) {
    Solution found = solve_exactly(game, level, seed, budget);
    const std::optional<Limit> first_limit = found.limit;
    if (found.status == Status::Unknown) {
        found = solve(game, level,
                      {.search = {.seed = seed},
                       .world = {.seed = seed, .reduce = true},
                       .limits = share_of(budget, share_for_solving)});
    }
    if (ran_out_of_time != nullptr)
        *ran_out_of_time = is_clock(first_limit) || is_clock(found.limit);
    return found;
}

Measurement measure_level(const Game& game, LevelId level, const MeasureOptions& options) {
    Budget budget(options.limits);
    Measurement measured;
    Solution& solution = measured.solution;
    if (options.count_pushes && is_sokoban(game, level, budget)) {
        solution = solve_exactly(game, level, options.seed, budget);
        measured.sokoban = sokoban::measure(game, level, share_of(budget, share_for_solving));
        if (solution.status == Status::Unknown) solution = {measured.sokoban->search, level};
    } else {
        solution = solve_for_measuring(game, level, options.seed, budget);
    }
    if (solution.status == Status::Solved)
        measured.hardness = hardness_of(game, solution, options.seed, share_of(budget, 1));
    return measured;
}

std::string hardness_text(const std::optional<Hardness>& hardness) {
    return hardness ? fmt::format("{}{:.1f}", hardness->estimated ? "~" : "", hardness->value)
                    : "-";
}

void add_hardness(nlohmann::ordered_json& line, const std::optional<Hardness>& hardness) {
    line["hardness"] = nullptr;
    if (!hardness) return;
    line["hardness"] = std::round(hardness->value * 1000) / 1000;
    line["estimated"] = hardness->estimated;
    line["decisions"] = hardness->decisions;
    if (!hardness->estimated) line["traps"] = hardness->traps;
    line["rules_used"] = hardness->rules;
}

nlohmann::ordered_json measures_json(LevelId id, const sokoban::MeasuredLevel& level) {
    nlohmann::ordered_json line{{"level", level_number(id)},
                                {"status", status_name(level.search.status)}};
    for (const sokoban::Figure& figure : figures_of(level)) {
        line[std::string(figure.key)] =
            figure.value ? nlohmann::ordered_json::parse(figure.text()) : nlohmann::ordered_json();
    }
    line["fewest_pushes"] = level.search.fewest_pushes;
    if (level.search.lurd) line["lurd"] = *level.search.lurd;
    if (level.search.limit) line["limit"] = limit_name(*level.search.limit);
    return line;
}

nlohmann::ordered_json measurement_json(const Measurement& measured) {
    const Solution& solution = measured.solution;
    nlohmann::ordered_json line{{"level", level_number(solution.level)}};
    if (measured.sokoban) line = measures_json(solution.level, *measured.sokoban);
    line["status"] = status_name(solution.status);
    if (solution.status == Status::Solved) line["length"] = solution.moves.size();
    if (solution.status == Status::Unknown && solution.limit)
        line["limit"] = limit_name(*solution.limit);
    if (solution.seed) line["seed"] = *solution.seed;
    add_hardness(line, measured.hardness);
    return line;
}

}  // namespace rulewright

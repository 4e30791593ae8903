#include "evolve/levels/aims.hpp"

#include <algorithm>
#include <cmath>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/effort.hpp"
#include "evolve/levels/solutions.hpp"
#include "grammar/diagnostic.hpp"
#include "search/estimate.hpp"

namespace rulewright::evolve {
namespace {

/// Missing a target by a twentieth costs more than doubling the difficulty gains.
constexpr double weight_of_a_target = 20;

Effort effort_of(const Candidate& candidate, double of_interest = 0) {
    Budget budget(candidate.limits);
    const auto world = candidate.game.world(LevelId{}, {.reduce = true}, budget);
    return measure_effort(*world, candidate.limits, of_interest);
}

Appraisal appraisal_of(const Effort& effort) {
    return {effort.status, effort.solution, effort.shortest, std::nullopt, effort.scores()};
}

double distance_from(std::optional<std::size_t> target, std::size_t value) {
    if (!target) return 0;
    return std::abs(std::log2(static_cast<double>(value + 1) / static_cast<double>(*target + 1)));
}

/// It is unsolved, or its goals hold from the start, as when the last crate is gone.
bool is_no_puzzle(const Candidate& candidate, const Effort& effort) {
    if (effort.solution.size() != 1) return effort.solution.empty();
    Budget budget(candidate.limits);
    const auto world = candidate.game.world(LevelId{}, {}, budget);
    return !world->info().goals.empty() && Estimator(*world)(world->start().state).unmet == 0;
}

Appraisal appraise_hardness(const Candidate& candidate, const LevelOptions& options,
                            const Palette& palette) {
    const Weights& weights = options.weights;
    const auto pieces = static_cast<double>(palette.count_pieces(candidate.layout));
    const bool has_target = options.target_length || options.target_difficulty;
    const double least_difficulty =
        has_target || weights.difficulty <= 0
            ? 0
            : std::exp2((candidate.of_interest + weights.clutter * pieces) / weights.difficulty) -
                  1;
    const Effort effort = effort_of(candidate, least_difficulty);
    Appraisal appraisal = appraisal_of(effort);
    if (is_no_puzzle(candidate, effort) ||
        static_cast<double>(effort.difficulty) < least_difficulty) {
        return appraisal;
    }
    appraisal.scores.push_back({"pieces", pieces});
    appraisal.fitness =
        level_fitness(appraisal.scores, weights) -
        weight_of_a_target * (distance_from(options.target_length, effort.solution.size()) +
                              distance_from(options.target_difficulty, effort.difficulty));
    // A length means nothing unless it is the shortest.
    const bool length_matters = options.target_length || options.gates.moves > 1;
    if (length_matters && !effort.shortest) appraisal.fitness.reset();
    const double lacking = options.gates.moves - static_cast<double>(effort.solution.size());
    appraisal.finished = lacking <= 0;
    if (appraisal.fitness && lacking > 0) *appraisal.fitness -= weight_of_a_target + lacking;
    return appraisal;
}

Appraisal appraise_repair(const Candidate& candidate, const Layout& broken, const Gates& gates) {
    const auto edits = static_cast<double>(count_edits(candidate.layout, broken));
    if (1 - edits <= candidate.of_interest) return {.status = Status::Unknown};
    const Effort effort = effort_of(candidate);
    Appraisal appraisal = appraisal_of(effort);
    if (is_no_puzzle(candidate, effort) ||
        static_cast<double>(effort.solution.size()) < gates.moves)
        return appraisal;
    appraisal.scores.push_back({"edits", edits});
    // Among repairs of as few edits, those that leave the most of a puzzle. Always under 1.
    appraisal.fitness = std::log2(1 + static_cast<double>(effort.expanded)) / 64 - edits;
    return appraisal;
}

Appraisal appraise_kernel(const Candidate& candidate, const Moves& idea, const Palette& palette) {
    const Effort effort = effort_of(candidate);
    Appraisal appraisal = appraisal_of(effort);
    Budget budget(candidate.limits);
    if (!effort.shortest || idea_of(candidate.game, effort.solution, budget) != idea) {
        return appraisal;
    }
    const Layout& layout = candidate.layout;
    const auto area = static_cast<double>(layout.size.area());
    const double open =
        area - static_cast<double>(std::ranges::count(layout.glyphs, palette.wall()));
    const auto pieces = static_cast<double>(palette.count_pieces(layout));
    appraisal.scores.insert(appraisal.scores.end(),
                            {{"area", area}, {"open cells", open}, {"pieces", pieces}});
    appraisal.fitness = -(area + open + pieces) / 10;
    return appraisal;
}

}  // namespace

LevelFitness fitness_for(const GridGame& game, const LevelOptions& options, const Palette& palette,
                         const Limits& limits) {
    if (options.fitness) return options.fitness;
    if (options.aim == Aim::Harder) {
        return [&](const Candidate& one) { return appraise_hardness(one, options, palette); };
    }
    const Layout& start = options.starts.front();
    const std::unique_ptr<GridGame> alone = game.with_levels({start});
    const Solution found = solve(
        *alone, LevelId{}, {.search = {.algorithm = Algorithm::BreadthFirst}, .limits = limits});
    if (options.aim == Aim::Repair) {
        if (found.status == Status::Solved) {
            throw InputError("the level needs no repair: " + format_moves(found.moves) +
                             " wins it");
        }
        return [&](const Candidate& one) { return appraise_repair(one, start, options.gates); };
    }
    if (found.status == Status::Unknown) throw LimitReached(found.limit.value_or(Limit::States));
    if (found.moves.empty()) throw InputError("the level has no solution whose idea could be kept");
    Budget budget(limits);
    return [&palette, idea = idea_of(*alone, found.moves, budget)](const Candidate& one) {
        return appraise_kernel(one, idea, palette);
    };
}

}  // namespace rulewright::evolve

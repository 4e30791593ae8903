#include "evolve/levels/judge.hpp"

#include <algorithm>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/solutions.hpp"

namespace rulewright::evolve {
namespace {

/// A twist that only saves or costs a step or two is not worth learning.
constexpr std::size_t moves_worth_a_twist = 4;
/// A search may take this many times the states and the work that the author's level did.
constexpr std::uint64_t room_for_states = 8;
constexpr std::uint64_t room_for_work = 24;
constexpr std::uint64_t least_states = 8'000;
constexpr std::uint64_t least_work = 3'000'000;
/// Past this much work, a search may take only twice what the author's level did.
constexpr std::uint64_t much_work = 12'000'000;

std::vector<RuleId> joined(const std::vector<std::vector<RuleId>>& sets) {
    std::vector<RuleId> all;
    for (const std::vector<RuleId>& rules : sets) all.insert(all.end(), rules.begin(), rules.end());
    return all;
}

void note_unmet(Sketch& sketch, Gate gate, std::size_t tests) {
    sketch.unmet += tests;
    sketch.shortfall = sketch.shortfall.value_or(gate);
}

}  // namespace

Standard Standard::after(const AuthorsLevel& model, const Gates& gates, const Gates& defaults,
                         std::optional<std::uint64_t> states) {
    Standard standard{
        .moves = gates.moves,
        .random = gates.random,
        .turns = model.turns,
        .is_at_rest = model.is_at_rest,
        .states = states.value_or(std::max(least_states, room_for_states * model.states))};
    standard.work =
        std::clamp(room_for_work * model.work, least_work, std::max(much_work, 2 * model.work)) *
        std::max<std::uint64_t>(1, states.value_or(0) / least_states);
    if (gates.firm || model.solution.empty()) return standard;
    if (gates.moves == defaults.moves)
        standard.moves = std::min(gates.moves, static_cast<double>(model.solution.size()));
    if (gates.random == defaults.random)
        standard.random = std::max(gates.random, model.random_wins);
    return standard;
}

Limits Judge::limits(const Standard& standard) const {
    Limits limits = search_limits(job_.run, standard.states);
    limits.work = standard.work;
    return limits;
}

template <class Result, class Work>
Judged<Result> Judge::with_trial(const Layout& layout, const Standard& standard, Work work) {
    const Limits allowed = limits(standard);
    std::optional<Trial> trial;
    Judged<Result> judged = Gate::Decided;
    try {
        if (standard.is_at_rest &&
            !is_at_rest(*subject_.game->with_levels({layout}), style_.anatomy(), Budget(allowed)))
            return Gate::Habits;
        trial.emplace(*subject_.game, layout, allowed);
        judged = trial->fault() ? Judged<Result>(*trial->fault()) : work(*trial);
    } catch (const LimitReached&) {
        judged = Gate::Decided;
    } catch (const InputError&) {
        return Gate::Habits;
    }
    work_ += trial ? trial->work() : standard.work;
    return judged;
}

/// Scores what can be read from the solution alone. Not using a mechanic counts as two failed
/// tests, so that a level which uses it without needing it ranks higher.
Sketch Judge::outline(const Layout& layout, const Trial& trial, const Standard& standard) const {
    const std::vector<RuleId> new_rules = joined(subject_.mechanics);
    Sketch sketch{
        {layout, trial.solution(), true},
        {.moves = static_cast<double>(trial.solution().size()),
         .states = static_cast<double>(trial.result().states),
         .use = static_cast<double>(trial.count_uses(new_rules)),
         .together = static_cast<double>(trial.count_together(new_rules, subject_.old_rules)),
         .choices = static_cast<double>(trial.count_choices(new_rules)),
         .pieces = static_cast<double>(style_.palette().count_pieces(layout)),
         .nooks = static_cast<double>(nooks_of(layout, style_.palette()).size()),
         .oddness = style_.texture().oddness(layout)}};
    for (const std::vector<RuleId>& rules : subject_.mechanics) {
        if (!trial.fires(rules)) note_unmet(sketch, Gate::NewRules, 2);
    }
    if (standard.needs_old_rules && !trial.fires(subject_.old_rules))
        note_unmet(sketch, Gate::OldRules, 2);
    return sketch;
}

void Judge::find_needs(Sketch& sketch, Trial& trial, const Standard& standard) {
    const auto require = [&](const std::vector<RuleId>& rules, Gate gate) {
        const std::optional<Moves> bypass = trial.win_without(rules);
        if (bypass && sketch.bypass.empty()) sketch.bypass = trial.cells_touched(*bypass);
        if (bypass && trial.fires(rules)) note_unmet(sketch, gate, 1);
    };
    for (const std::vector<RuleId>& rules : subject_.mechanics) {
        if (standard.needs_mechanics) require(rules, Gate::NewRules);
    }
    if (standard.needs_old_rules) require(subject_.old_rules, Gate::OldRules);
    if (sketch.unmet == 0 && subject_.baseline && !differs_from_baseline(sketch, standard))
        note_unmet(sketch, Gate::NewRules, 1);
}

/// Whether the twist changes how the level plays. A level may also be easier without it, since some
/// twists only get in the way, as ice does.
bool Judge::differs_from_baseline(Sketch& sketch, const Standard& standard) {
    const DesignLevel& level = sketch.level;
    Trial trial(*subject_.baseline, level.layout, limits(standard));
    work_ += trial.work();
    if (trial.result().status == Status::Unknown) throw LimitReached(Limit::States);
    if (trial.result().status == Status::Unsolvable) return true;
    const std::size_t length = trial.solution().size();
    if (!standard.needs_mechanics && level.solution.size() + moves_worth_a_twist <= length)
        return true;
    if (length + moves_worth_a_twist > level.solution.size()) {
        sketch.bypass = trial.cells_touched(trial.solution());
        return false;
    }
    return !standard.needs_mechanics ||
           !wins(*subject_.baseline, level.layout, level.solution, limits(standard));
}

Judged<Sketch> Judge::sketch(const Layout& layout, const Standard& standard,
                             const Interest& is_of_interest) {
    return with_trial<Sketch>(layout, standard, [&](Trial& trial) -> Judged<Sketch> {
        Sketch sketch = outline(layout, trial, standard);
        // Hardness is costly to measure, so first ask whether the level would be of interest even
        // with the highest possible value.
        sketch.scores.hardness = HUGE_VAL;
        if (!is_of_interest(sketch.unmet, sketch.scores)) return Gate::Fitness;
        sketch.scores.hardness = trial.hardness();
        if (!is_of_interest(sketch.unmet, sketch.scores)) return Gate::Fitness;
        find_needs(sketch, trial, standard);
        if (sketch.unmet == 0 && standard.random < 1)
            sketch.scores.random = trial.random_win_rate(Trial::plays_for_a_sketch);
        if (!is_of_interest(sketch.unmet, sketch.scores)) return Gate::Fitness;
        sketch.touched = trial.cells_touched(trial.solution());
        return sketch;
    });
}

Judged<DesignLevel> Judge::judge(const Layout& layout, const Standard& standard) {
    return with_trial<DesignLevel>(layout, standard, [&](Trial& trial) -> Judged<DesignLevel> {
        Sketch sketch = outline(layout, trial, standard);
        LevelScores& scores = sketch.scores;
        if (scores.moves < standard.moves) return Gate::Moves;
        if (!sketch.shortfall) find_needs(sketch, trial, standard);
        if (sketch.shortfall) return *sketch.shortfall;
        if (standard.needs_old_rules) {
            const std::unique_ptr<GridGame> without =
                subject_.game->without_rules(subject_.old_rules);
            if (without && wins(*without, layout, trial.solution(), limits(standard)))
                return Gate::OldRules;
        }
        if (standard.turns && !subject_.has_directions &&
            !wins_turned(*subject_.game, layout, trial.solution(), limits(standard)))
            return Gate::ScanOrder;
        if (trial.one_key_wins()) return Gate::OneKey;
        scores.random = trial.random_win_rate(Trial::plays_for_a_gate);
        if (scores.random > standard.random) return Gate::RandomPlay;

        scores.hardness = trial.hardness();
        scores.traps = static_cast<double>(trial.count_traps());
        const Trial::Effort effort = trial.effort();
        scores.effort = static_cast<double>(effort.expanded);
        scores.difficulty = static_cast<double>(effort.astray);
        using S = LevelScores;
        sketch.level.scores =
            scores.listed({&S::moves, &S::hardness, &S::effort, &S::difficulty, &S::use,
                           &S::together, &S::choices, &S::traps, &S::random, &S::pieces});
        sketch.level.fitness = scores.fitness(weights_);
        return sketch.level;
    });
}

bool Judge::is_same_puzzle(const Layout& layout, const DesignLevel& level,
                           const Standard& standard) {
    if (!wins(*subject_.game, layout, level.solution, limits(standard))) return false;
    const auto as_long = [&](std::size_t unmet, const LevelScores& scores) {
        return unmet == 0 && scores.moves >= static_cast<double>(level.solution.size());
    };
    Standard without_play = standard;
    without_play.random = 1;
    return std::holds_alternative<Sketch>(sketch(layout, without_play, as_long));
}

}  // namespace rulewright::evolve

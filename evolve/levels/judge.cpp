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

void note_unmet(Assessment& assessment, Gate gate, std::size_t tests) {
    assessment.unmet += tests;
    assessment.failed_gate = assessment.failed_gate.value_or(gate);
}

}  // namespace

LevelRequirements LevelRequirements::based_on(const AuthorsLevel& model, const Gates& gates,
                                              const Gates& defaults,
                                              std::optional<std::uint64_t> states) {
    LevelRequirements requirements{
        .moves = gates.moves,
        .random = gates.random,
        .wins_when_rotated = model.wins_when_rotated,
        .is_at_rest = model.is_at_rest,
        .states = states.value_or(std::max(least_states, room_for_states * model.states))};
    requirements.work =
        std::clamp(room_for_work * model.work, least_work, std::max(much_work, 2 * model.work)) *
        std::max<std::uint64_t>(1, states.value_or(0) / least_states);
    if (gates.firm || model.solution.empty()) return requirements;
    if (gates.moves == defaults.moves)
        requirements.moves = std::min(gates.moves, static_cast<double>(model.solution.size()));
    if (gates.random == defaults.random)
        requirements.random = std::max(gates.random, model.random_wins);
    return requirements;
}

Limits Judge::limits(const LevelRequirements& requirements) const {
    Limits limits = search_limits(job_.run, requirements.states);
    limits.work = requirements.work;
    return limits;
}

bool Judge::rests_as_required(const Layout& layout, const LevelRequirements& requirements) const {
    return !requirements.is_at_rest || is_at_rest(*subject_.game->with_levels({layout}),
                                                  style_.anatomy(), Budget(limits(requirements)));
}

template <class Result, class Work>
Judged<Result> Judge::with_trial(const Layout& layout, const LevelRequirements& requirements,
                                 Work work) {
    const Limits allowed = limits(requirements);
    std::optional<Trial> trial;
    Judged<Result> judged = Gate::Decided;
    try {
        if (!rests_as_required(layout, requirements)) return Gate::Habits;
        trial.emplace(*subject_.game, layout, allowed);
        judged = trial->failed_gate() ? Judged<Result>(*trial->failed_gate()) : work(*trial);
    } catch (const LimitReached&) {
        judged = Gate::Decided;
    } catch (const InputError&) {
        return Gate::Habits;
    }
    work_ += trial ? trial->work() : requirements.work;
    return judged;
}

/// Scores what can be read from the solution alone. Not using a mechanic counts as two failed
/// tests, so that a level which uses it without needing it ranks higher.
Assessment Judge::score_solution(const Layout& layout, const Trial& trial,
                                 const LevelRequirements& requirements) const {
    const std::vector<RuleId> new_rules = joined(subject_.mechanics);
    Assessment assessment{
        {layout, trial.solution(), true},
        {.moves = static_cast<double>(trial.solution().size()),
         .states = static_cast<double>(trial.result().states),
         .use = static_cast<double>(trial.count_uses(new_rules)),
         .together = static_cast<double>(trial.count_together(new_rules, subject_.old_rules)),
         .choices = static_cast<double>(trial.count_choices(new_rules)),
         .pieces = static_cast<double>(style_.palette().count_pieces(layout)),
         .nooks = static_cast<double>(nooks_of(layout, style_.palette()).size()),
         .oddness = style_.shape_model().oddness(layout)}};
    for (const std::vector<RuleId>& rules : subject_.mechanics) {
        if (!trial.fires(rules)) note_unmet(assessment, Gate::NewRules, 2);
    }
    if (requirements.needs_old_rules && !trial.fires(subject_.old_rules))
        note_unmet(assessment, Gate::OldRules, 2);
    return assessment;
}

void Judge::find_needs(Assessment& assessment, Trial& trial,
                       const LevelRequirements& requirements) {
    const auto require = [&](const std::vector<RuleId>& rules, Gate gate) {
        const std::optional<Moves> bypass = trial.win_without(rules);
        if (bypass && assessment.bypass.empty()) assessment.bypass = trial.cells_touched(*bypass);
        if (bypass && trial.fires(rules)) note_unmet(assessment, gate, 1);
    };
    for (const std::vector<RuleId>& rules : subject_.mechanics) {
        if (requirements.needs_mechanics) require(rules, Gate::NewRules);
    }
    if (requirements.needs_old_rules) require(subject_.old_rules, Gate::OldRules);
    if (assessment.unmet == 0 && subject_.baseline &&
        !differs_from_baseline(assessment, requirements))
        note_unmet(assessment, Gate::NewRules, 1);
}

/// Whether the twist changes how the level plays. A level may also be easier without it, since some
/// twists only get in the way, as ice does.
bool Judge::differs_from_baseline(Assessment& assessment, const LevelRequirements& requirements) {
    const DesignLevel& level = assessment.level;
    Trial trial(*subject_.baseline, level.layout, limits(requirements));
    work_ += trial.work();
    if (trial.result().status == Status::Unknown) throw LimitReached(Limit::States);
    if (trial.result().status == Status::Unsolvable) return true;
    const std::size_t length = trial.solution().size();
    if (!requirements.needs_mechanics && level.solution.size() + moves_worth_a_twist <= length)
        return true;
    if (length + moves_worth_a_twist > level.solution.size()) {
        assessment.bypass = trial.cells_touched(trial.solution());
        return false;
    }
    return !requirements.needs_mechanics ||
           !wins(*subject_.baseline, level.layout, level.solution, limits(requirements));
}

Judged<Assessment> Judge::assess(const Layout& layout, const LevelRequirements& requirements,
                                 const Interest& is_of_interest) {
    return with_trial<Assessment>(layout, requirements, [&](Trial& trial) -> Judged<Assessment> {
        Assessment assessment = score_solution(layout, trial, requirements);
        // Hardness is costly to measure, so first ask whether the level would be of interest even
        // with the highest possible value.
        assessment.scores.hardness = HUGE_VAL;
        if (!is_of_interest(assessment.unmet, assessment.scores)) return Gate::Fitness;
        assessment.scores.hardness = trial.hardness();
        if (!is_of_interest(assessment.unmet, assessment.scores)) return Gate::Fitness;
        find_needs(assessment, trial, requirements);
        if (assessment.unmet == 0 && requirements.random < 1)
            assessment.scores.random = trial.random_win_rate(Trial::plays_for_an_estimate);
        if (!is_of_interest(assessment.unmet, assessment.scores)) return Gate::Fitness;
        assessment.touched = trial.cells_touched(trial.solution());
        return assessment;
    });
}

Judged<DesignLevel> Judge::judge(const Layout& layout, const LevelRequirements& requirements) {
    return with_trial<DesignLevel>(layout, requirements, [&](Trial& trial) -> Judged<DesignLevel> {
        Assessment assessment = score_solution(layout, trial, requirements);
        LevelScores& scores = assessment.scores;
        if (scores.moves < requirements.moves) return Gate::Moves;
        if (!assessment.failed_gate) find_needs(assessment, trial, requirements);
        if (assessment.failed_gate) return *assessment.failed_gate;
        if (requirements.needs_old_rules) {
            const std::unique_ptr<GridGame> without =
                subject_.game->without_rules(subject_.old_rules);
            if (without && wins(*without, layout, trial.solution(), limits(requirements)))
                return Gate::OldRules;
        }
        if (requirements.wins_when_rotated && !subject_.has_directions &&
            !wins_rotated(*subject_.game, layout, trial.solution(), limits(requirements)))
            return Gate::ScanOrder;
        if (trial.one_key_wins()) return Gate::OneKey;
        scores.random = trial.random_win_rate(Trial::plays_for_a_gate);
        if (scores.random > requirements.random) return Gate::RandomPlay;

        scores.hardness = trial.hardness();
        scores.traps = static_cast<double>(trial.count_traps());
        const Trial::Effort effort = trial.effort();
        scores.effort = static_cast<double>(effort.expanded);
        scores.difficulty = static_cast<double>(effort.off_path);
        using S = LevelScores;
        assessment.level.scores =
            scores.listed({&S::moves, &S::hardness, &S::effort, &S::difficulty, &S::use,
                           &S::together, &S::choices, &S::traps, &S::random, &S::pieces});
        assessment.level.fitness = scores.fitness(weights_);
        return assessment.level;
    });
}

bool Judge::can_replace(const Layout& layout, const DesignLevel& level,
                        const LevelRequirements& requirements) {
    return is_same_puzzle(*subject_.game, layout, level, limits(requirements), [&](Trial& trial) {
        if (!rests_as_required(layout, requirements)) return false;
        Assessment assessment = score_solution(layout, trial, requirements);
        if (assessment.unmet == 0) find_needs(assessment, trial, requirements);
        return assessment.unmet == 0;
    });
}

}  // namespace rulewright::evolve

#include "evolve/levels/aims.hpp"

#include <algorithm>
#include <cmath>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/solutions.hpp"
#include "grammar/diagnostic.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::uint64_t states_for_a_start = 500'000;
/// Missing a target, a length or a mechanic that was asked for costs more than hardness can gain.
constexpr double cost_of_a_miss = 20;
/// Subtracted from a level that is no harder than the start. A harder level is then preferred as a
/// parent, even if it is less tidy.
constexpr double cost_of_no_gain = 2;
/// Unless the fitness weighs it, effort is only shown, and so it is measured only for results. That
/// happens after the run's time is up, so a level that takes more work than this (some tens of
/// milliseconds) is measured at once.
constexpr std::uint64_t most_work_to_repeat = 10'000'000;

double distance_from(std::optional<std::size_t> target, double value) {
    return target ? std::abs(std::log2((value + 1) / static_cast<double>(*target + 1))) : 0;
}

Trial::Search guided_if(bool may_be_large) {
    return may_be_large ? Trial::Search::OrGuided : Trial::Search::BreadthFirst;
}

LevelScores search_scores(const Trial& trial) {
    return {.moves = static_cast<double>(trial.solution().size()),
            .states = static_cast<double>(trial.result().states)};
}

void add_effort(LevelScores& scores, Trial& trial) {
    const Trial::Effort effort = trial.effort();
    scores.effort = static_cast<double>(effort.expanded);
    scores.difficulty = static_cast<double>(effort.off_path);
}

Scores scores_of_harder(const LevelScores& scores) {
    using S = LevelScores;
    return scores.listed({&S::moves, &S::hardness, &S::effort, &S::difficulty, &S::states,
                          &S::pieces, &S::nooks, &S::oddness});
}

RatedLevel rated(const Layout& layout, const Trial& trial, double fitness, Scores scores) {
    return {{layout, trial.solution(), trial.result().shortest, fitness, std::move(scores)}};
}

}  // namespace

LevelRater::LevelRater(const GridGame& game, const LevelOptions& options, const LevelStyle& style,
                       const Budget& clock)
    : game_(game), options_(options), style_(style), idea_(style.anatomy(), options.needs) {
    if (!options.fitness && !options.from_scratch && options.starts.size() == 1)
        study_start(options.starts.front(), search_limits(clock, states_for_a_start));
    for (const Layout& start : options.starts) {
        starts_.push_back({.layout = start, .fitness = -HUGE_VAL});
        if (options.reshapes()) continue;
        Judged<RatedLevel> judged =
            rate(start, search_limits(clock, states_for_a_start), -HUGE_VAL);
        if (auto* found = std::get_if<RatedLevel>(&judged))
            starts_.back() = std::move(found->level);
    }
    const bool has_target = options.target_length || options.target_difficulty;
    if (options.aim == Aim::Harder && !options.fitness && !has_target && options.needs.empty() &&
        starts_.size() == 1 && std::isfinite(starts_.front().fitness)) {
        to_beat_ = LevelScores::from(starts_.front().scores);
        starts_.front().fitness = fitness_of_harder(*to_beat_) - cost_of_no_gain;
    }
    // Stop if time ran out. A run that went on from a search cut short by the clock would not be
    // repeatable.
    Budget(clock).check();
}

void LevelRater::study_start(const Layout& start, const Limits& limits) {
    Trial trial(game_, start, limits, guided_if(options_.aim == Aim::Harder));
    const SearchResult& found = trial.result();
    if (options_.aim == Aim::Harder) {
        starts_at_rest_ = is_at_rest(*game_.with_levels({start}), style_.anatomy(), Budget(limits));
        is_large_ = found.status != Status::Unsolvable && !found.shortest;
        if (found.status == Status::Solved && options_.needs.empty())
            idea_ = Idea(game_, style_.anatomy(), start, trial, limits);
    } else if (options_.aim == Aim::Repair) {
        if (found.status == Status::Solved)
            throw InputError("the level needs no repair: " + format_moves(found.moves) +
                             " wins it");
    } else {
        if (found.status == Status::Unknown)
            throw LimitReached(found.limit.value_or(Limit::States));
        if (found.moves.empty())
            throw InputError("the level has no solution whose idea could be kept");
        Budget budget(limits);
        key_moves_ =
            key_moves_of(*game_.with_levels({start}), style_.anatomy(), found.moves, budget);
    }
}

Judged<RatedLevel> LevelRater::rate(const Layout& layout, const Limits& limits, double of_interest,
                                    std::size_t moves_wanted) const {
    const double edits = options_.aim == Aim::Repair
                             ? static_cast<double>(count_edits(layout, options_.starts.front()))
                             : 0;
    if (options_.aim == Aim::Repair && !options_.fitness && 1 - edits <= of_interest)
        return Gate::Fitness;
    std::unique_ptr<GridGame> alone;
    try {
        alone = game_.with_levels({layout});
    } catch (const InputError&) {
        return Gate::Habits;
    }
    const Candidate candidate{*alone, layout, limits, of_interest};
    try {
        if (options_.fitness) return rate_by_caller(candidate);
        const auto screen = [&] {
            return !starts_at_rest_ || is_at_rest(*alone, style_.anatomy(), Budget(limits))
                       ? std::nullopt
                       : std::optional(Gate::Habits);
        };
        Trial trial(*alone, layout, limits, guided_if(is_large_ || options_.aim == Aim::Repair),
                    screen, moves_wanted);
        if (const std::optional<Gate> gate = trial.failed_gate()) return *gate;
        return options_.aim == Aim::Harder   ? rate_harder(candidate, trial)
               : options_.aim == Aim::Repair ? rate_repair(candidate, trial)
                                             : rate_shrunk(candidate, trial);
    } catch (const LimitReached&) {
        return Gate::Decided;
    }
}

Scores LevelRater::with_effort(const DesignLevel& level) const {
    LevelScores scores = LevelScores::from(level.scores);
    if (options_.fitness || level.scores.empty() || scores.effort > 0) return level.scores;
    try {
        // The search that solved the level will do so again, so it needs no limit on states.
        Trial trial(game_, level.layout, {.work = 10 * most_work_to_repeat},
                    level.shortest ? Trial::Search::BreadthFirst : Trial::Search::Guided);
        if (!trial.failed_gate()) add_effort(scores, trial);
    } catch (const LimitReached&) {
        return level.scores;
    }
    return scores_of_harder(scores);
}

Judged<RatedLevel> LevelRater::rate_by_caller(const Candidate& candidate) const {
    Appraisal found = options_.fitness(candidate);
    if (found.status != Status::Solved)
        return found.status == Status::Unsolvable ? Gate::Solvable : Gate::Decided;
    if (!std::isfinite(found.fitness.value_or(NAN))) return Gate::Fitness;
    std::erase_if(found.scores, [](const Score& score) { return !std::isfinite(score.value); });
    return RatedLevel{
        {candidate.layout, found.solution, found.shortest, *found.fitness, found.scores},
        std::nullopt,
        !found.finished};
}

double LevelRater::fitness_of_harder(const LevelScores& scores) const {
    const double lacking = options_.gates.moves - scores.moves;
    // Penalise large searches: they slow down every descendant, and of two equally hard levels the
    // smaller is better.
    const double size_cost = options_.weights.clutter * std::log2(1 + scores.states / 1000);
    const double shortness =
        to_beat_ ? std::log2(std::max(1.0, (to_beat_->moves + 2) / scores.moves)) : 0;
    return scores.fitness(options_.weights) - 2 * size_cost - 4 * shortness -
           (lacking > 0 ? cost_of_a_miss + lacking : 0) -
           cost_of_a_miss * (distance_from(options_.target_length, scores.moves) +
                             distance_from(options_.target_difficulty, scores.difficulty));
}

/// Hardness is only an estimate of what people find hard, so the level must also take longer to
/// play or to search.
bool LevelRater::beats_start(const LevelScores& scores) const {
    if (!to_beat_) return true;
    Weights weights = options_.weights;
    weights.clutter = 0;
    return scores.fitness(weights) > to_beat_->fitness(weights) &&
           (scores.moves > to_beat_->moves ||
            (!is_large_ && scores.states > 1.25 * to_beat_->states));
}

Judged<RatedLevel> LevelRater::rate_harder(const Candidate& candidate, Trial& trial) const {
    // A goal for the length can be checked only on a solution that is proved shortest.
    if ((options_.target_length || options_.gates.moves > 1) && !trial.result().shortest)
        return Gate::Decided;
    // If the start itself may lack the idea, a level without it is penalised rather than rejected,
    // so that evolution can work towards it.
    const bool seeks_idea = !options_.needs.empty() || options_.reshapes();
    std::size_t lacking = 2 * idea_.count_unused(trial);
    if (lacking > 0 && !seeks_idea) return Gate::Idea;

    const std::uint64_t first_search_work = trial.work();
    LevelScores scores = search_scores(trial);
    scores.hardness = trial.hardness();
    scores.pieces = static_cast<double>(style_.palette().count_pieces(candidate.layout));
    scores.nooks = static_cast<double>(nooks_of(candidate.layout, style_.palette()).size());
    scores.oddness = style_.shape_model().oddness(candidate.layout);
    const bool weighs_effort = options_.weights.difficulty > 0 || options_.target_difficulty;
    if (weighs_effort) add_effort(scores, trial);
    const bool is_harder = beats_start(scores);
    const double fitness = fitness_of_harder(scores) - (is_harder ? 0 : cost_of_no_gain);
    const bool is_partly_rated = lacking > 0 || fitness < candidate.of_interest;
    if (!is_partly_rated) {
        lacking = idea_.count_unneeded(trial, seeks_idea ? SIZE_MAX : 1);
        // This test replays the solution once for each rule, which is the main cost in a game of
        // many rules. So it is made only on a level that would be a result.
        if (lacking == 0 && is_harder && candidate.layout != options_.starts.front() &&
            !idea_.relies_on_rules(candidate.layout, trial, candidate.limits))
            lacking = 1;
        if (lacking > 0 && !seeks_idea) return Gate::Idea;
        if (!weighs_effort && is_harder && first_search_work > most_work_to_repeat)
            add_effort(scores, trial);
    }
    RatedLevel level =
        rated(candidate.layout, trial, fitness - cost_of_a_miss * static_cast<double>(lacking),
              scores_of_harder(scores));
    level.is_partly_rated = is_partly_rated;
    if (!is_partly_rated && is_harder) level.touched = trial.cells_touched(trial.solution());
    if (!is_harder) level.failed_gate = Gate::Harder;
    if (scores.moves < options_.gates.moves) level.failed_gate = Gate::Moves;
    if (lacking > 0) level.failed_gate = Gate::Idea;
    return level;
}

Judged<RatedLevel> LevelRater::rate_repair(const Candidate& candidate, Trial& trial) const {
    LevelScores scores = search_scores(trial);
    if (scores.moves < options_.gates.moves) return Gate::Moves;
    add_effort(scores, trial);
    scores.edits = static_cast<double>(count_edits(candidate.layout, options_.starts.front()));
    // The effort only breaks ties between repairs with equally few edits, since its term is always
    // under 1.
    using S = LevelScores;
    return rated(candidate.layout, trial, std::log2(1 + scores.effort) / 64 - scores.edits,
                 scores.listed({&S::moves, &S::effort, &S::difficulty, &S::edits}));
}

Judged<RatedLevel> LevelRater::rate_shrunk(const Candidate& candidate, Trial& trial) const {
    Budget budget(candidate.limits);
    if (key_moves_of(candidate.game, style_.anatomy(), trial.solution(), budget) != key_moves_)
        return Gate::Idea;
    const Layout& layout = candidate.layout;
    const Palette& palette = style_.palette();
    LevelScores scores = search_scores(trial);
    add_effort(scores, trial);
    scores.area = static_cast<double>(layout.size.area());
    scores.open_cells = static_cast<double>(std::ranges::count_if(
        layout.glyphs, [&](Glyph glyph) { return !palette.reader().is_wall(glyph); }));
    scores.pieces = static_cast<double>(palette.count_pieces(layout));
    using S = LevelScores;
    return rated(layout, trial, -(scores.area + scores.open_cells + scores.pieces) / 10,
                 scores.listed({&S::moves, &S::effort, &S::difficulty, &S::area, &S::open_cells,
                                &S::pieces}));
}

}  // namespace rulewright::evolve

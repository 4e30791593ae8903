#include "evolve/levels/levels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "evolve/levels/aims.hpp"
#include "evolve/levels/boards.hpp"
#include "evolve/levels/rating_cache.hpp"
#include "evolve/levels/requests.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/levels/tidying.hpp"
#include "evolve/levels/variation.hpp"
#include "evolve/resume.hpp"
#include "interpreter/layout_text.hpp"

namespace rulewright::evolve {
namespace {

/// A child's search may store this many times its parent's states plus some extra, up to
/// `most_states`.
constexpr double room_to_grow = 1.5;
constexpr double most_extra_states = 30'000;
constexpr double most_states = 2'000'000;
/// In units of fitness. The costly gates are skipped for candidates that are further than this
/// behind their island's best.
constexpr double interest_below_best = 1;

/// How two results differ: widely in both board and solution, widely in either, or at all in their
/// solutions.
enum class Differ { InBoth, InEither, InSolution };

std::vector<Layout> examples_for(const GridGame& game, const LevelOptions& options) {
    std::vector<Layout> layouts = layouts_of(game);
    layouts.insert(layouts.end(), options.starts.begin(), options.starts.end());
    return layouts;
}

class LevelBreeder final : public Breeder {
public:
    LevelBreeder(const GridGame& game, const LevelOptions& options, Anatomy anatomy,
                 const Budget& clock)
        : game_(game),
          options_(options),
          style_(game, examples_for(game, options), std::move(anatomy)),
          rater_(game, options, style_, clock),
          variation_(options, style_.palette(), rater_.idea().kinds()) {}

    [[nodiscard]] std::string command() const override { return "levels"; }
    [[nodiscard]] std::string title() const override { return "New levels for " + title_of(game_); }
    [[nodiscard]] Settings settings() const override { return settings_of(game_, options_); }
    [[nodiscard]] std::size_t population() const override { return 4; }
    /// Islands that shared their best would all end with copies of one board.
    [[nodiscard]] bool migrates() const override { return options_.aim != Aim::Harder; }

    /// If the island is stuck, this takes a random walk over several solvable boards. The way to a
    /// harder level may lead through easier ones, which the archive would not keep.
    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        constexpr int steps_in_a_walk = 24;
        std::optional<Design> reached = child_of(choose_parent(job), job);
        const int steps = variation_.is_stuck(job) ? steps_in_a_walk : 1;
        for (int step = 1; step < steps && reached && !reached->finished; ++step) {
            if (auto next = child_of(reached->levels.front(), job)) reached = std::move(next);
        }
        return reached;
    }

    [[nodiscard]] std::vector<Result> present(const std::vector<Design>& finished,
                                              std::size_t count) const override {
        std::vector<const Design*> chosen;
        // Levels in a cramped room cannot differ much, so relax the test until there are a few
        // results.
        for (const Differ differ : {Differ::InBoth, Differ::InEither, Differ::InSolution}) {
            for (const Design& design : finished) {
                if (chosen.size() >=
                    (differ == Differ::InBoth ? count : std::min(count, enough_to_choose_from)))
                    break;
                const DesignLevel& level = design.levels.front();
                const auto repeats = [&](const Design* other) {
                    return are_alike(other->levels.front(), level, differ);
                };
                if (chosen.empty() ||
                    (!misses_target(level) && std::ranges::none_of(chosen, repeats)))
                    chosen.push_back(&design);
            }
        }
        std::ranges::sort(chosen);
        std::vector<Result> results;
        for (const Design* design : chosen) results.push_back(result_of(*design));
        return results;
    }

private:
    [[nodiscard]] bool seeks_harder() const {
        return options_.aim == Aim::Harder && !options_.fitness;
    }

    /// Whether a level can hardly be too long.
    [[nodiscard]] bool explores() const {
        return options_.aim == Aim::Harder && !options_.target_length;
    }

    [[nodiscard]] std::optional<Design> child_of(const DesignLevel& parent, Job& job) const {
        constexpr int tries = 50;
        // A start that could not be rated has no scores.
        const double oddness = parent.scores.empty() ? style_.shape_model().oddness(parent.layout)
                                                     : LevelScores::from(parent.scores).oddness;
        Gate last_gate = Gate::Constraints;
        for (int tried = 0; tried < tries; ++tried) {
            Budget(job.run).check();
            const Judged<Layout> child =
                style_.finish(variation_.vary(parent.layout, job, tried), parent.layout,
                              options_.constraints, job.random);
            const Layout* layout = std::get_if<Layout>(&child);
            if (layout == nullptr) last_gate = std::get<Gate>(child);
            if (layout == nullptr || *layout == parent.layout || variation_.is_start(*layout))
                continue;
            const bool may_look_odd = !seeks_harder() || 2 * tried >= tries;
            if (may_look_odd || style_.looks_promising(*layout, oddness, job.random))
                return judge(*layout, parent, job);
        }
        count_stopped(job.tally, last_gate);
        return std::nullopt;
    }

    [[nodiscard]] Result result_of(const Design& design) const {
        const DesignLevel& level = design.levels.front();
        Result result{design};
        if (options_.splice_after) {
            result.game = game_.with_level_after(*options_.splice_after, level.layout);
            result.first_level = make_id<LevelId>(level_number(*options_.splice_after));
        } else {
            result.game = game_.with_levels({level.layout});
        }
        const Scores& shown = scores_to_show(level);
        result.design.levels.front().scores = shown;
        if (rater_.starts().size() > 1) return result;
        const LevelScores after = LevelScores::from(shown);
        const LevelScores before = LevelScores::from(scores_to_show(rater_.starts().front()));
        if (before.effort > 0) {
            result.design.scores = {{"gain", after.effort / before.effort}};
            if (seeks_harder() && after.hardness > 0)
                result.design.scores.push_back({"harder by", after.hardness - before.hardness});
        }
        return result;
    }

    [[nodiscard]] const Scores& scores_to_show(const DesignLevel& level) const {
        const auto [known, is_new] = shown_.try_emplace(format_layout(level.layout));
        if (is_new) known->second = rater_.with_effort(level);
        return known->second;
    }

    [[nodiscard]] bool misses_target(const DesignLevel& level) const {
        const auto misses = [](std::optional<std::size_t> target, double score, double factor) {
            const double ratio = (score + 1) / static_cast<double>(target.value_or(0) + 1);
            return target && (ratio > factor || ratio < 1 / factor);
        };
        const LevelScores scores = LevelScores::from(level.scores);
        return misses(options_.target_length, scores.moves, 1.25) ||
               misses(options_.target_difficulty, scores.difficulty, 2);
    }

    /// Repairs are compared by their solutions only, since all of them look like the level that
    /// they repair.
    [[nodiscard]] bool are_alike(const DesignLevel& a, const DesignLevel& b, Differ differ) const {
        const bool plays_alike = solutions_alike(a.solution, b.solution);
        if (options_.aim == Aim::Repair) return plays_alike;
        if (differ == Differ::InSolution)
            return solution_shape(a.solution) == solution_shape(b.solution);
        const bool looks_alike =
            boards_alike(a.layout, b.layout, style_.palette(), options_.constraints.kept_cells);
        return differ == Differ::InBoth
                   ? plays_alike || looks_alike
                   : plays_alike && (looks_alike || a.layout.size != b.layout.size);
    }

    [[nodiscard]] const DesignLevel& choose_parent(Job& job) const {
        const DesignLevel& start = job.random.pick(rater_.starts());
        if (job.archive.empty() || variation_.tries_every_edit(job)) return start;
        const DesignLevel& elite = job.archive.pick(job.random, 0.6).levels.front();
        const bool start_may_be_better =
            options_.aim == Aim::Repair || start.fitness > elite.fitness;
        return start_may_be_better && !job.is_steered && job.random.chance(0.4) ? start : elite;
    }

    [[nodiscard]] std::uint64_t states_for_child_of(const DesignLevel& parent) const {
        const LevelScores scores = LevelScores::from(parent.scores);
        // A caller's fitness may report only the effort, which can be far lower than the number of
        // states.
        const double states = scores.states > 0 ? scores.states : 8 * scores.effort;
        const double least = !explores() ? 500'000 : states > 0 ? 4'000 : 50'000;
        return static_cast<std::uint64_t>(std::clamp(
            room_to_grow * states + std::min(3 * states, most_extra_states), least, most_states));
    }

    /// A caller's fitness is asked every time, since it may depend on more than the level.
    [[nodiscard]] Judged<RatedLevel> rate(const Layout& layout, std::uint64_t states,
                                          std::size_t moves_wanted, double of_interest,
                                          const Job& job) const {
        const Limits limits = search_limits(job.run, states);
        if (options_.fitness) return rater_.rate(layout, limits, of_interest);
        const RatingCache::Question question{layout, states, moves_wanted, of_interest,
                                             options_.aim != Aim::Repair};
        if (auto known = ratings_.find(question)) return std::move(*known);
        Judged<RatedLevel> judged = rater_.rate(layout, limits, of_interest, moves_wanted);
        ratings_.keep(question, judged);
        return judged;
    }

    [[nodiscard]] std::optional<Design> judge(const Layout& layout, const DesignLevel& parent,
                                              Job& job) const {
        const std::uint64_t states = states_for_child_of(parent);
        // A child that is both much larger to search and shorter than its parent is no gain.
        const std::size_t moves_wanted =
            explores() && !options_.target_difficulty ? parent.solution.size() : 0;
        const std::vector<Design>& elites = job.archive.designs();
        const auto best = std::ranges::find_if(elites, &Design::finished);
        const double of_interest =
            best == elites.end() ? -HUGE_VAL : best->fitness - interest_below_best;
        Judged<RatedLevel> judged = rate(layout, states, moves_wanted, of_interest, job);
        const RatedLevel* rated = std::get_if<RatedLevel>(&judged);
        const std::optional<Gate> gate =
            rated != nullptr ? rated->failed_gate : std::get<Gate>(judged);
        gate ? count_stopped(job.tally, *gate) : void(++job.tally.solved);
        if (rated == nullptr) return std::nullopt;
        Design design = design_of(*rated);
        if (!design.finished || !seeks_harder() || !job.archive.would_admit(design)) return design;

        const Layout plainer = without_idle_pieces(*rated, states, job);
        if (plainer == layout) return design;
        if (variation_.is_start(plainer)) return std::nullopt;
        judged = rate(plainer, states, 0, -HUGE_VAL, job);
        rated = std::get_if<RatedLevel>(&judged);
        return rated != nullptr ? std::optional(design_of(*rated)) : std::nullopt;
    }

    /// Terrain is never removed. Nor is scenery, which is whatever stands where it did in the start
    /// and never moves.
    [[nodiscard]] Layout without_idle_pieces(const RatedLevel& rated, std::uint64_t states,
                                             const Job& job) const {
        const DesignLevel& level = rated.level;
        const Palette& palette = style_.palette();
        std::vector<bool> may_be_idle;
        for (std::size_t cell = 0; cell < rated.touched.size(); ++cell) {
            const Glyph glyph = level.layout.glyphs[cell];
            const auto has_it = [&](const Layout& start) {
                return start.size == level.layout.size && start.glyphs[cell] == glyph;
            };
            const auto stays_put = [&](ObjectId kind) {
                return !palette.anatomy()[kind].moves && palette.anatomy()[kind].role != Role::Goal;
            };
            const bool is_scenery = std::ranges::any_of(options_.starts, has_it) &&
                                    std::ranges::all_of(palette.reader().kinds(glyph), stays_put);
            may_be_idle.push_back(!rated.touched[cell] && !is_scenery &&
                                  !palette.is_terrain(glyph));
        }
        return remove_idle_pieces(
            level.layout, may_be_idle, style_, options_.constraints, [&](const Layout& plainer) {
                return is_same_puzzle(game_, plainer, level, search_limits(job.run, states));
            });
    }

    /// A level's niche is its number of pieces, a band of solution lengths and its first move. Each
    /// band is an eighth wider than the last, and the first move separates different solutions of
    /// one length.
    [[nodiscard]] Design design_of(const RatedLevel& rated) const {
        const DesignLevel& level = rated.level;
        std::size_t band = 0;
        while (band + band / 8 + 1 <= level.solution.size()) band += band / 8 + 1;
        return {.levels = {level},
                .niche = fmt::format(
                    "{} pieces, {} moves or more, starting {}",
                    style_.palette().count_pieces(level.layout), band,
                    level.solution.empty() ? "won" : format_move(level.solution.front())),
                .behaviour = solution_shape(level.solution),
                .fitness = level.fitness,
                .finished = !rated.failed_gate && !rated.is_partly_rated};
    }

    const GridGame& game_;
    const LevelOptions& options_;
    LevelStyle style_;
    LevelRater rater_;
    LevelVariation variation_;
    mutable RatingCache ratings_;
    /// A cache, by a level's text. A run presents its results often, and few of them change.
    mutable std::map<std::string, Scores> shown_;
};

}  // namespace

Evolved evolve_levels(const GridGame& game, const LevelOptions& given,
                      const RunOptions& run_options) {
    const Budget clock(run_options.limits);
    LevelOptions options = given;
    restore_version_1_options(options.weights, LevelOptions().weights, options.gates,
                              LevelOptions().gates, run_options);
    Anatomy anatomy = game.anatomy();
    check_options(options, anatomy, run_options.limits);
    const LevelBreeder breeder(game, options, std::move(anatomy), clock);
    Evolved evolved = run(breeder, run_options, clock);
    evolved.caveat = caveat_about(evolved, options);
    return evolved;
}

}  // namespace rulewright::evolve

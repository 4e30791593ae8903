#include "evolve/levels/levels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "evolve/levels/aims.hpp"
#include "evolve/levels/boards.hpp"
#include "evolve/levels/edits.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/levels/weeding.hpp"
#include "grammar/diagnostic.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::uint64_t most_states = 2'000'000;
/// A child may be this many times harder than its parent, in states for each expansion.
constexpr double room_to_grow = 32;
/// In units of fitness: with the usual weights, a quarter of the best difficulty.
constexpr double interest_below_best = 2;

class LevelBreeder final : public Breeder {
public:
    LevelBreeder(const GridGame& game, const LevelOptions& options, const Budget& clock)
        : game_(game), options_(options), palette_(game, examples()) {
        fitness_ = fitness_for(game, options, palette_, search_limits(clock, most_states));
        Tally uncounted;
        for (const Layout& start : options.starts) {
            std::optional<Design> design;
            if (!options.reshapes())
                design = judge(start, search_limits(clock, most_states / 4), {}, uncounted);
            starts_.push_back(design ? design->levels.front()
                                     : DesignLevel{.layout = start, .fitness = -HUGE_VAL});
        }
        // A start whose search the clock cut short would steer the run differently.
        Budget(clock).check();
    }

    [[nodiscard]] std::string title() const override { return "New levels for " + title_of(game_); }

    [[nodiscard]] Settings settings() const override {
        const Constraints& constraints = options_.constraints;
        Settings settings = settings_of(options_.weights, options_.gates);
        settings["game"] = fingerprint(game_);
        settings["level"] = fingerprint(*game_.with_levels(options_.starts));
        settings["aim"] =
            fmt::format("{}{}", index(options_.aim), options_.from_scratch ? "n" : "");
        settings["length"] = std::to_string(options_.target_length.value_or(0));
        settings["difficulty"] = std::to_string(options_.target_difficulty.value_or(0));
        settings["symmetry"] = std::to_string(index(constraints.symmetry));
        const Size size = constraints.size.value_or(Size{});
        settings["size"] = fmt::format("{}x{}", size.width, size.height);
        std::string& kept = settings["keep"];
        for (const Point point : constraints.kept_cells)
            kept += fmt::format("{},{} ", point.x, point.y);
        for (const ObjectId id : constraints.kept_counts)
            kept += game_.info().objects[index(id)].name + ' ';
        return settings;
    }

    [[nodiscard]] std::string command() const override { return "levels"; }
    [[nodiscard]] std::size_t population() const override { return 4; }
    /// Islands that shared their best would all end with copies of one board.
    [[nodiscard]] bool migrates() const override { return options_.aim != Aim::Harder; }

    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        constexpr int tries = 300;
        const DesignLevel& parent = choose_parent(job);
        for (int tried = 0; tried < tries; ++tried) {
            const auto child = constrain(vary(parent.layout, job, tried), parent.layout,
                                         options_.constraints, palette_, job.random);
            if (!child || *child == parent.layout || is_start(*child)) continue;
            const std::uint64_t states = states_for_child_of(parent);
            std::optional<Design> design =
                judge(*child, search_limits(job.run, states), job.archive, job.tally);
            const bool weeds = options_.aim == Aim::Harder && !options_.fitness;
            return design && weeds ? weed(*design, states, job) : design;
        }
        ++job.tally.invalid;
        return std::nullopt;
    }

    [[nodiscard]] std::vector<Result> present(const std::vector<Design>& finished,
                                              std::size_t count) const override {
        std::vector<Result> results;
        for (const Design& design : finished) {
            if (results.size() == count) break;
            // Early drafts are unlike the best, but no gain on the start.
            if (!results.empty() &&
                design.fitness < std::ranges::min(starts_, {}, &DesignLevel::fitness).fitness)
                break;
            const DesignLevel& level = design.levels.front();
            if (!results.empty() && misses_target(level)) continue;
            const bool repeats = std::ranges::any_of(results, [&](const Result& chosen) {
                return are_alike(chosen.design.levels.front(), level);
            });
            if (repeats) continue;
            results.push_back({design, game_.with_levels({level.layout})});
            const double before = score_of(starts_.front().scores, "effort");
            if (starts_.size() == 1 && before > 0) {
                results.back().design.scores = {
                    {"gain", score_of(level.scores, "effort") / before}};
            }
        }
        return results;
    }

private:
    [[nodiscard]] std::vector<Layout> examples() const {
        std::vector<Layout> layouts = layouts_of(game_);
        layouts.insert(layouts.end(), options_.starts.begin(), options_.starts.end());
        return layouts;
    }

    [[nodiscard]] bool is_start(const Layout& layout) const {
        return std::ranges::find(options_.starts, layout) != options_.starts.end();
    }

    [[nodiscard]] bool misses_target(const DesignLevel& level) const {
        const auto misses = [&](std::optional<std::size_t> target, std::string_view score,
                                double factor) {
            const double ratio =
                (score_of(level.scores, score) + 1) / static_cast<double>(target.value_or(0) + 1);
            return target && (ratio > factor || ratio < 1 / factor);
        };
        return misses(options_.target_length, "moves", 1.25) ||
               misses(options_.target_difficulty, "difficulty", 2);
    }

    /// Repairs are meant to look like the level that they repair.
    [[nodiscard]] bool are_alike(const DesignLevel& a, const DesignLevel& b) const {
        return solutions_alike(a.solution, b.solution) ||
               (options_.aim != Aim::Repair &&
                boards_alike(a.layout, b.layout, palette_, options_.constraints.kept_cells));
    }

    [[nodiscard]] const DesignLevel& choose_parent(Job& job) const {
        const DesignLevel& start = job.random.pick(starts_);
        if (job.archive.empty() || sweeps(job)) return start;
        const DesignLevel& elite = job.archive.pick(job.random, 0.6).levels.front();
        const double back_to_start = options_.aim == Aim::Repair     ? 0.3
                                     : start.fitness > elite.fitness ? 0.5
                                                                     : 0.02;
        return job.random.chance(back_to_start) ? start : elite;
    }

    [[nodiscard]] std::uint64_t states_for_child_of(const DesignLevel& parent) const {
        const double effort = score_of(parent.scores, "effort");
        const bool explores = options_.aim == Aim::Harder && !options_.target_length;
        const double least = !explores ? 500'000 : effort > 0 ? 4'000 : 50'000;
        return std::min(most_states,
                        static_cast<std::uint64_t>(std::max(least, room_to_grow * effort)));
    }

    /// A repair begins by trying every glyph in every cell, so it misses no repair of one edit.
    [[nodiscard]] bool sweeps(const Job& job) const {
        const std::size_t glyphs = palette_.pieces().size() + 2;
        return options_.aim == Aim::Repair &&
               job.serial < glyphs * options_.starts.front().size.area();
    }

    [[nodiscard]] Layout swept(Layout layout, std::uint64_t serial) const {
        const std::size_t turn = serial / layout.size.area();
        const std::size_t cell = serial % layout.size.area();
        if (!std::ranges::binary_search(open_cells(layout, palette_), cell)) return layout;
        layout.glyphs[cell] = turn == 0   ? palette_.floor()
                              : turn == 1 ? palette_.wall()
                                          : palette_.pieces()[turn - 2];
        return layout;
    }

    /// Takes back some of a repair's edits.
    [[nodiscard]] Layout reverted(Layout layout, Random& random) const {
        for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
            if (random.chance(0.4)) layout.glyphs[cell] = options_.starts.front().glyphs[cell];
        }
        return layout;
    }

    [[nodiscard]] Layout first_draft(Layout start, Job& job) const {
        Random& random = job.random;
        const Size size = options_.constraints.size.value_or(start.size);
        // Where the start leads nowhere, the drafts stray further from it as the run goes on.
        const bool stuck = job.archive.empty() && job.serial >= 64;
        if (options_.from_scratch || (stuck && options_.aim == Aim::Harder && random.chance(0.5))) {
            const bool keeps_counts = !options_.constraints.kept_counts.empty();
            const std::size_t most = keeps_counts ? size.area() : 1 + random.below(3);
            return scatter(size, pieces_of(start, palette_, most), palette_, random);
        }
        if (options_.aim == Aim::Shrink) return cut_down(std::move(start), palette_, random);
        start = resize(std::move(start), size, palette_, random);
        do {
            start = mutate(std::move(start), palette_, random);
        } while (stuck && random.chance(0.7));
        return start;
    }

    [[nodiscard]] Layout vary(const Layout& parent, Job& job, int tried) const {
        Random& random = job.random;
        if (tried == 0 && sweeps(job)) return swept(parent, job.serial);
        if (is_start(parent)) return first_draft(parent, job);
        if (options_.aim == Aim::Repair) {
            return reverted(random.chance(0.5) ? mutate(parent, palette_, random) : parent, random);
        }
        if (options_.aim == Aim::Shrink && random.chance(0.7)) {
            return cut_down(parent, palette_, random);
        }
        if (random.chance(0.15)) {
            return cross(parent, job.archive.pick(random, 0.1).levels.front().layout, random);
        }
        return mutate(parent, palette_, random);
    }

    /// Idle pieces multiply states, so if they stayed they would pass for difficulty.
    [[nodiscard]] std::optional<Design> weed(const Design& design, std::uint64_t states,
                                             const Job& job) const {
        // Weeding takes several searches, and seldom makes a design fitter.
        if (!job.archive.would_admit(design)) return std::nullopt;
        const DesignLevel& level = design.levels.front();
        const Layout layout = weeded(level, game_, palette_, options_, job.run, states);
        if (layout == level.layout) return design;
        if (is_start(layout)) return std::nullopt;
        Tally uncounted;
        return judge(layout, search_limits(job.run, states), job.archive, uncounted);
    }

    [[nodiscard]] std::optional<Design> judge(const Layout& layout, const Limits& limits,
                                              const Archive& archive, Tally& tally) const {
        const double of_interest =
            archive.empty() ? -HUGE_VAL : archive.designs().front().fitness - interest_below_best;
        std::unique_ptr<GridGame> game;
        Appraisal found;
        try {
            game = game_.with_levels({layout});
            found = fitness_({*game, layout, limits, of_interest});
        } catch (const InputError&) {
            if (game) throw;
            ++tally.invalid;
            return std::nullopt;
        } catch (const LimitReached&) {
            found.status = Status::Unknown;
        }
        tally.count(found.status);
        if (found.status != Status::Solved || !std::isfinite(found.fitness.value_or(NAN))) {
            return std::nullopt;
        }
        std::erase_if(found.scores, [](const Score& score) { return !std::isfinite(score.value); });
        return Design{
            .levels = {{layout, found.solution, found.shortest, *found.fitness, found.scores}},
            .niche = niche_of(layout, found.solution),
            .behaviour = solution_shape(found.solution),
            .fitness = *found.fitness,
            .finished = found.finished};
    }

    /// Bands of length grow by an eighth. The first move keeps ideas of one length apart.
    [[nodiscard]] std::string niche_of(const Layout& layout, const Moves& solution) const {
        std::size_t band = 0;
        while (band + band / 8 + 1 <= solution.size()) band += band / 8 + 1;
        return fmt::format("{} pieces, {} moves or more, starting {}",
                           palette_.count_pieces(layout), band,
                           solution.empty() ? "won" : format_move(solution.front()));
    }

    const GridGame& game_;
    const LevelOptions& options_;
    Palette palette_;
    LevelFitness fitness_;
    std::vector<DesignLevel> starts_;
};

void check_level_options(const LevelOptions& options) {
    const Constraints& constraints = options.constraints;
    if (options.starts.empty()) throw InputError("there is no level to start from");
    if (options.aim != Aim::Harder &&
        (options.starts.size() > 1 || options.from_scratch || constraints.size ||
         options.target_length || options.target_difficulty)) {
        throw InputError("repairing and shrinking take one level as it is, with no size or target");
    }
    for (const Layout& start : options.starts) {
        for (const Point point : constraints.kept_cells) {
            if (constraints.size.value_or(start.size) != start.size) {
                throw InputError("cells cannot be kept in place on a board of another size");
            }
            if (start.size.contains(point)) continue;
            throw InputError(fmt::format("cell {},{} is outside the level, which is {}x{}", point.x,
                                         point.y, start.size.width, start.size.height));
        }
    }
}

}  // namespace

Evolved evolve_levels(const GridGame& game, const LevelOptions& options,
                      const RunOptions& run_options) {
    check_level_options(options);
    const Budget clock(run_options.limits);
    return run(LevelBreeder(game, options, clock), run_options, clock);
}

}  // namespace rulewright::evolve

#include "evolve/packs/packs.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "evolve/levels/grower.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/levels/tidying.hpp"
#include "evolve/packs/pack_review.hpp"
#include "evolve/packs/sequence.hpp"
#include "review/level_review.hpp"
#include "review/time_shares.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t most_models = 16;
/// Taking one piece out may leave another idle.
constexpr int rounds_of_trimming = 3;

/// Each design is a single level. An archive keeps the fittest for each set of mechanics, step
/// of hardness and number of key moves, and packs are put together from all of them.
class PackBreeder final : public Breeder {
public:
    PackBreeder(const GridGame& game, const PackOptions& options, const RunOptions& run_options,
                const Budget& clock)
        : game_(game.with_levels({game.layout(LevelId{})})),
          authors_game_(game),
          options_(options),
          states_(run_options.limits.states),
          style_(game, layouts_of(game), game.anatomy()),
          models_(survey_levels(game, style_.anatomy(), options.levels, most_models, run_options,
                                clock)),
          reviewer_(clock, run_options.threads) {}

    [[nodiscard]] std::string command() const override { return "pack"; }
    [[nodiscard]] std::string title() const override {
        return "Level packs for " + title_of(authors_game_);
    }
    [[nodiscard]] std::size_t population() const override { return 2; }
    /// A pack needs levels that differ, and migration would make the islands' levels alike.
    [[nodiscard]] bool migrates() const override { return false; }

    [[nodiscard]] Settings settings() const override {
        Settings settings = settings_of(options_.weights, options_.gates);
        settings["game"] = fingerprint(authors_game_);
        for (const LevelId level : options_.levels)
            settings["levels"] += fmt::format("{} ", level_number(level));
        return settings;
    }

    [[nodiscard]] std::optional<Design> breed(Job& job) const override {
        HillClimb climb{.place_in_game = {job.random.unit()},
                        .model = &pick_model(models_, job.random)};
        const std::vector<MechanicId> about = choose_mechanics(climb, job);
        climb.requirements = climb.place_in_game.relaxed(
            LevelRequirements::based_on(*climb.model, options_.gates, PackOptions().gates, states_),
            options_.gates, PackOptions().gates);
        RulesUnderTest subject{game_};
        for (const MechanicId mechanic : about) {
            const MechanicInfo& info = style_.anatomy()[mechanic];
            subject.mechanics.push_back(info.acting_rules);
            climb.wanted.insert(climb.wanted.end(), info.kinds.begin(), info.kinds.end());
        }
        Judge judge(subject, style_, options_.weights, job);
        std::optional<DesignLevel> level = grow_level(climb, judge, style_, options_.weights, job);
        if (!level) return std::nullopt;

        const auto review_of = [&](const Layout& layout) {
            return review_level(*game_->with_levels({layout}), anatomy_for(layout), LevelId{},
                                {.limits = judge.limits(climb.requirements)});
        };
        LevelReview review = review_of(level->layout);
        // A pack is trimmed to what it uses, even of pieces that the author's habits call for.
        for (int round = 0; round < rounds_of_trimming && !review.is_flawless(); ++round) {
            const Layout trimmed =
                remove_pieces(level->layout, unused_cells(review, level->layout), style_,
                              [&](const Layout& less) {
                                  return judge.can_replace(less, *level, climb.requirements);
                              });
            if (trimmed == level->layout) break;
            Judged<DesignLevel> judged = judge.judge(trimmed, climb.requirements);
            if (std::holds_alternative<Gate>(judged)) break;
            level = std::get<DesignLevel>(std::move(judged));
            review = review_of(level->layout);
        }
        if (!review.is_flawless()) count_stopped(job.tally, Gate::Review);
        level->mechanics = review.mechanics_that_are(Need::Needed);
        return design_of(std::move(*level), review.is_flawless(), job);
    }

    [[nodiscard]] std::vector<Result> present(const std::vector<Design>& finished,
                                              std::size_t count) const override {
        constexpr std::size_t most_packs = 3;
        std::vector<const DesignLevel*> levels;
        for (const Design& design : finished) levels.push_back(&design.levels.front());
        std::vector<Result> results;
        while (results.size() < std::min(count, most_packs)) {
            std::vector<std::size_t> sequence =
                choose_sequence(levels, size(), style_.palette(), MustDiffer::BoardsToo);
            // Boards in small rooms cannot differ much. Rather than give no pack, ask only that the
            // solutions differ.
            if (sequence.empty() && results.empty())
                sequence = choose_sequence(levels, size(), style_.palette(), MustDiffer::Solutions);
            if (sequence.empty()) break;
            Result pack = pack_of(levels, sequence);
            const PackReview review = reviewer_.review(*pack.game);
            // If time ran out before the review ended, give one pack on the strength of its levels'
            // quick reviews, but no more.
            if (!review.is_complete && review.flawed.empty() && !results.empty()) break;
            for (std::size_t place = 0; place < sequence.size(); ++place) {
                if (review.flawed.empty() || review.flawed.contains(make_id<LevelId>(place)))
                    levels[sequence[place]] = nullptr;
            }
            std::erase(levels, nullptr);
            if (review.flawed.empty()) results.push_back(std::move(pack));
        }
        return results;
    }

private:
    [[nodiscard]] std::size_t size() const {
        return std::max<std::size_t>(1, static_cast<std::size_t>(std::ceil(options_.gates.levels)));
    }

    /// A review does not report terrain as idle. So a kind counts as terrain here only if this
    /// level has a whole area of it.
    [[nodiscard]] Anatomy anatomy_for(const Layout& layout) const {
        Anatomy anatomy = style_.anatomy();
        for (ObjectPart& part : anatomy.objects)
            part.terrain &= style_.palette().reader().count(layout, part.kind) >= cells_for_an_area;
        return anatomy;
    }

    /// The idle pieces, and those that a shortcut has no use for.
    [[nodiscard]] std::vector<Cell> unused_cells(const LevelReview& review,
                                                 const Layout& layout) const {
        std::vector<Cell> cells = review.idle.pieces;
        std::set<ObjectId> kinds;
        for (const Shortcut& shortcut : review.shortcuts) {
            for (const MechanicId mechanic : shortcut.mechanics) {
                const std::vector<ObjectId>& unused =
                    review.mechanics[index(mechanic)].unused_kinds;
                kinds.insert(unused.begin(), unused.end());
            }
        }
        for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
            if (std::ranges::any_of(style_.palette().reader().kinds(layout.glyphs[cell]),
                                    [&](ObjectId kind) { return kinds.contains(kind); }))
                cells.push_back(make_id<Cell>(cell));
        }
        return cells;
    }

    /// An early level is about one mechanic, and a later one about several. The later a level is,
    /// the more likely it starts from one that the run has already made.
    [[nodiscard]] std::vector<MechanicId> choose_mechanics(HillClimb& climb, Job& job) const {
        Random& random = job.random;
        std::vector<MechanicId> about = climb.model->mechanics;
        if (!job.archive.empty() && random.chance(climb.place_in_game.progress)) {
            const DesignLevel& parent = job.archive.pick(random, 0).levels.front();
            climb.from = parent.layout;
            about = parent.mechanics;
        }
        random.shuffle(about);
        // Now and then, add a mechanic that the starting level does not use.
        const std::size_t mechanics = style_.anatomy().mechanics.size();
        if (mechanics > about.size() && random.chance(0.25)) {
            const auto unused = make_id<MechanicId>(random.below(mechanics));
            if (std::ranges::count(about, unused) == 0) about.insert(about.begin(), unused);
        }
        about.resize(
            std::min(about.size(), 1 + static_cast<std::size_t>(3 * climb.place_in_game.progress)));
        if (about.size() == 1 && random.chance(0.5))
            climb.unwanted = kinds_of_other_mechanics(about.front());
        return about;
    }

    /// The kinds of piece that this mechanic does not act on, and that some level of the author's
    /// does without.
    [[nodiscard]] std::vector<ObjectId> kinds_of_other_mechanics(MechanicId mechanic) const {
        const Anatomy& anatomy = style_.anatomy();
        std::vector<ObjectId> kinds;
        for (const Habits::Count& usual : anatomy.habits.counts) {
            if (anatomy[usual.kind].role == Role::Piece &&
                usual.levels < authors_game_.level_count() &&
                std::ranges::count(anatomy[mechanic].kinds, usual.kind) == 0)
                kinds.push_back(usual.kind);
        }
        return kinds;
    }

    /// A level with a flaw may still be a parent, but it never displaces a flawless one.
    [[nodiscard]] Design design_of(DesignLevel level, bool is_flawless, const Job& job) const {
        constexpr double cost_of_a_flaw = 100;
        constexpr double steps_of_hardness = 3;
        const double hardness = LevelScores::from(level.scores).hardness;
        std::vector<std::string> names;
        for (const MechanicId mechanic : level.mechanics)
            names.push_back(style_.anatomy()[mechanic].name);
        Budget budget(job.run);
        const Moves key_moves = key_moves_of(*game_->with_levels({level.layout}), style_.anatomy(),
                                             level.solution, budget);
        // Within a step of hardness the smaller level is the better.
        const std::vector<bool> area = style_.palette().reader().play_area(level.layout);
        const double fitness =
            level.fitness - std::log2(1 + static_cast<double>(std::ranges::count(area, true)));
        return {.levels = {std::move(level)},
                .niche =
                    fmt::format("{}; hardness {:.1f}; {} key moves or more", fmt::join(names, ", "),
                                std::floor(hardness * steps_of_hardness) / steps_of_hardness,
                                key_moves.size() / 2 * 2),
                .behaviour = solution_shape(key_moves) ^
                             Random(fmt::format("{}", fmt::join(names, ""))).next(),
                .fitness = fitness - (is_flawless ? 0 : cost_of_a_flaw),
                .finished = is_flawless};
    }

    [[nodiscard]] Result pack_of(const std::vector<const DesignLevel*>& levels,
                                 const std::vector<std::size_t>& sequence) const {
        Design pack{.finished = true};
        std::vector<Layout> layouts;
        std::vector<std::string> taught;
        DesignScores scores{.levels = static_cast<double>(sequence.size())};
        for (const std::size_t position : sequence) {
            const DesignLevel& level = pack.levels.emplace_back(*levels[position]);
            layouts.push_back(level.layout);
            scores.quality += level.fitness / scores.levels;
            for (const MechanicId mechanic : level.mechanics) {
                const std::string& name = style_.anatomy()[mechanic].name;
                if (std::ranges::count(taught, name) == 0) taught.push_back(name);
            }
        }
        pack.niche = fmt::format("{}", fmt::join(taught, ", then "));
        pack.fitness = scores.quality;
        pack.scores = scores.listed();
        return {std::move(pack), authors_game_.with_levels(std::move(layouts))};
    }

    std::shared_ptr<const GridGame> game_;
    const GridGame& authors_game_;
    const PackOptions& options_;
    std::optional<std::uint64_t> states_;
    LevelStyle style_;
    std::vector<AuthorsLevel> models_;
    mutable PackReviewer reviewer_;
};

}  // namespace

Evolved evolve_packs(const GridGame& game, const PackOptions& options,
                     const RunOptions& run_options) {
    if (game.level_count() == 0)
        throw InputError("a pack is grown from the game's levels, and it has none");
    const Budget clock(run_options.limits);
    // The rest of the time is for reviewing the last packs.
    constexpr double share_for_breeding = 0.92;
    const Budget breeding(share_of(clock, share_for_breeding));
    return run(PackBreeder(game, options, run_options, clock), run_options, breeding);
}

}  // namespace rulewright::evolve

#include "api/editing/suggestions.hpp"

#include <algorithm>
#include <cmath>
#include <nlohmann/json.hpp>

#include "api/checks.hpp"
#include "api/editing/pictures.hpp"
#include "api/editing/verdicts.hpp"
#include "evolve/levels/boards.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/levels/trial.hpp"
#include "review/measure.hpp"
#include "review/time_shares.hpp"

namespace rulewright::api {
namespace {

/// An easier level should be about half as hard, which is one less.
constexpr double easier_by = 1;
/// Hardness that differs by less than this is the same to a player.
constexpr double noticeable_hardness = 0.1;
/// In units of hardness: what it costs an easier level that one more cell is changed.
constexpr double cost_of_an_edit = 0.25;
/// For each mechanic that a candidate should need and does not.
constexpr double cost_of_a_lack = 20;

bool trial_needs(evolve::Trial& trial, const MechanicInfo& mechanic) {
    return trial.fires(mechanic.acting_rules) && !trial.win_without(mechanic.acting_rules);
}

/// Evolves a level in rounds that start afresh and double in length. Short rounds answer at once
/// with small changes, and long ones go further.
class Suggester {
public:
    Suggester(const Draft& draft, LevelId level, const SuggestOptions& options)
        : draft_(draft),
          options_(options),
          budget_(checked_limits(options.limits, Seconds(30))),
          solution_(solve_soon(draft, level, share_of(budget_, 0.3))),
          start_(draft.grid().layout(level)) {
        for (const std::size_t number : options.needs) {
            require_within("a mechanic's number", number, {1, draft.anatomy().mechanics.size()});
            needs_.push_back(make_id<MechanicId>(number - 1));
        }
        for (const Cell cell : options.locked)
            require_within("a locked cell", index(cell), {0, start_.size.area() - 1});
    }

    Suggestions run() {
        if (is_interrupted(options_.limits)) return {};
        require_suitable_start();
        if (solution_.status == Status::Solved) study_start();
        Seconds round(0.3);
        for (int number = 0; budget_.elapsed() < budget_.limits().time; ++number, round *= 2) {
            if (is_interrupted(options_.limits)) break;
            try {
                run_round(options_.seed + ' ' + std::to_string(number), round);
            } catch (const LimitReached&) {
                continue;  // the round was too short to study the start
            }
        }
        return found_;
    }

private:
    void require_suitable_start() const {
        const bool is_solved = solution_.status == Status::Solved;
        if (options_.aim == SuggestionAim::Repaired) {
            if (is_solved) throw InputError("this level can be won, so it needs no repair");
        } else if (solution_.status == Status::Unsolvable) {
            throw InputError("this level cannot be won, so have it repaired first");
        } else if (!is_solved) {
            throw InputError("no solution of this level has been found to compare others with");
        }
    }

    void study_start() {
        hardness_ = hardness_of(draft_.grid(), solution_, "0", share_of(budget_, 0.2)).value;
        const bool takes_idea = needs_.empty() && options_.aim == SuggestionAim::Easier;
        if (!takes_idea && needs_.empty()) return;
        try {
            evolve::Trial trial(draft_.grid(), start_, share_of(budget_, 0.2),
                                evolve::Trial::Search::OrGuided);
            if (trial.failed_gate()) return;
            for (std::size_t i = 0; takes_idea && i < draft_.anatomy().mechanics.size(); ++i) {
                if (trial_needs(trial, draft_.anatomy().mechanics[i]))
                    needs_.push_back(make_id<MechanicId>(i));
            }
            start_has_needs_ = count_lacking(trial) == 0;
        } catch (const LimitReached&) {
            start_has_needs_ = false;  // it is too large to tell
        }
    }

    [[nodiscard]] double count_lacking(evolve::Trial& trial) const {
        return static_cast<double>(std::ranges::count_if(
            needs_, [&](MechanicId id) { return !trial_needs(trial, draft_.anatomy()[id]); }));
    }

    [[nodiscard]] double edits_in(const Layout& layout) const {
        return static_cast<double>(layout.size == start_.size ? evolve::count_edits(layout, start_)
                                                              : layout.size.area());
    }

    /// Higher is better.
    [[nodiscard]] double merit(const Layout& layout, double hardness) const {
        switch (options_.aim) {
            case SuggestionAim::Harder: return hardness;
            case SuggestionAim::Easier:
                return -std::abs(hardness - (hardness_ - easier_by)) -
                       cost_of_an_edit * edits_in(layout);
            case SuggestionAim::Repaired: return hardness / 100 - edits_in(layout);
            case SuggestionAim::Smaller: break;
        }
        return -bulk_of(layout);
    }

    [[nodiscard]] double bulk_of(const Layout& layout) const {
        const auto open = std::ranges::count_if(
            layout.glyphs, [&](Glyph glyph) { return !palette_.reader().is_wall(glyph); });
        return static_cast<double>(layout.size.area() + palette_.count_pieces(layout)) +
               static_cast<double>(open);
    }

    [[nodiscard]] bool meets_aim(const Layout& layout, double hardness) const {
        switch (options_.aim) {
            case SuggestionAim::Harder: return hardness > hardness_ + noticeable_hardness;
            case SuggestionAim::Easier: return hardness < hardness_ - noticeable_hardness;
            case SuggestionAim::Repaired: return true;
            case SuggestionAim::Smaller: break;
        }
        return bulk_of(layout) < bulk_of(start_);
    }

    /// The fitness for the aims that evolution has none of its own for.
    [[nodiscard]] evolve::Appraisal appraise(const evolve::Candidate& candidate) const {
        evolve::Trial trial(draft_.grid(), candidate.layout, candidate.limits,
                            evolve::Trial::Search::OrGuided);
        if (trial.failed_gate()) return {.status = trial.result().status};
        const double hardness = trial.hardness();
        const double lacking = count_lacking(trial);
        const bool meets = meets_aim(candidate.layout, hardness) &&
                           std::ranges::count(options_.seen, candidate.layout) == 0;
        return {.status = Status::Solved,
                .solution = trial.solution(),
                .shortest = trial.result().shortest,
                .fitness = merit(candidate.layout, hardness) - cost_of_a_lack * lacking -
                           (meets ? 0 : easier_by),
                .scores = {{"states", static_cast<double>(trial.result().states)}},
                .finished = meets && lacking == 0};
    }

    [[nodiscard]] evolve::LevelOptions evolution() const {
        evolve::LevelOptions levels{.starts = {start_}};
        for (const Cell cell : options_.locked)
            levels.constraints.kept_cells.push_back(start_.size.point(cell));
        if (options_.aim == SuggestionAim::Repaired) levels.aim = evolve::Aim::Repair;
        if (options_.aim == SuggestionAim::Smaller) levels.aim = evolve::Aim::Shrink;
        // Left to itself, evolution keeps what the start needs, and also insists on a harder level.
        if (options_.aim == SuggestionAim::Harder && !start_has_needs_) levels.needs = needs_;
        if (options_.aim == SuggestionAim::Easier ||
            (options_.aim == SuggestionAim::Repaired && !needs_.empty()))
            levels.fitness = [this](const evolve::Candidate& one) { return appraise(one); };
        return levels;
    }

    void run_round(const std::string& seed, Seconds time) {
        const std::uint64_t tried_before = found_.tried;
        evolve::RunOptions run{.seed = seed,
                               .limits = share_of(budget_, 1),
                               .count = options_.count + options_.seen.size(),
                               .threads = checked_threads(options_.threads)};
        // A little is left for measuring the results.
        run.limits.time = std::min(*run.limits.time * 0.9, time);
        run.on_progress = [&](const evolve::Progress& progress) {
            found_.tried = tried_before + progress.total.candidates();
            if (budget_.elapsed() > last_told_ + Seconds(0.25)) tell();
        };
        const evolve::Evolved evolved = evolve::evolve_levels(draft_.grid(), evolution(), run);
        found_.tried = tried_before + evolved.total.candidates();
        for (const evolve::Result& result : evolved.results) consider(result);
        std::ranges::stable_sort(found_.levels, std::greater(), [&](const Suggestion& one) {
            return merit(one.layout, one.hardness.value);
        });
        if (found_.levels.size() > options_.count) found_.levels.resize(options_.count);
        tell();
    }

    void consider(const evolve::Result& result) {
        const Layout& layout = result.design.levels.front().layout;
        if (layout == start_ || std::ranges::count(options_.seen, layout) > 0 ||
            std::ranges::count(found_.levels, layout, &Suggestion::layout) > 0)
            return;
        const Solution& solution = result.solutions.front();
        const Hardness hardness = hardness_of(*result.game, solution, "0", share_of(budget_, 0.5));
        if (!meets_aim(layout, hardness.value)) return;
        try {
            if (!needs_.empty()) {
                evolve::Trial trial(draft_.grid(), layout, share_of(budget_, 0.5),
                                    evolve::Trial::Search::OrGuided);
                if (trial.failed_gate() || count_lacking(trial) > 0) return;
            }
            found_.levels.push_back({layout, solution, hardness});
        } catch (const LimitReached&) {
            return;  // what it needs is not proved
        }
    }

    void tell() {
        last_told_ = budget_.elapsed();
        if (options_.on_progress) options_.on_progress(found_);
    }

    const Draft& draft_;
    const SuggestOptions& options_;
    Budget budget_;
    Solution solution_;
    Layout start_;
    evolve::Palette palette_ = draft_.palette();
    double hardness_ = 0;
    std::vector<MechanicId> needs_;
    bool start_has_needs_ = false;
    Suggestions found_;
    Seconds last_told_{};
};

}  // namespace

Choices<SuggestionAim> suggestion_aim_choices() {
    return {{"harder", SuggestionAim::Harder},
            {"easier", SuggestionAim::Easier},
            {"repaired", SuggestionAim::Repaired},
            {"smaller", SuggestionAim::Smaller}};
}

Suggestions suggest(const Draft& draft, LevelId level, const SuggestOptions& options) {
    require_within("the count", options.count, {});
    return Suggester(draft, level, options).run();
}

Json json_of(const Suggestions& suggestions) {
    Json json{{"tried", suggestions.tried}, {"levels", Json::array()}};
    for (const Suggestion& one : suggestions.levels) {
        Json& level = json["levels"].emplace_back(json_of(one.layout));
        level["length"] = one.solution.moves.size();
        level["shortest"] = one.solution.shortest;
        add_hardness(level, one.hardness);
    }
    return json;
}

}  // namespace rulewright::api

#include "evolve/rules/mechanic_breeder.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/levels/solutions.hpp"
#include "evolve/resume.hpp"
#include "evolve/rules/distinct_results.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t levels_chosen_by_default = 6;
/// This outweighs any gain in quality, so twists that stay close to the original rank first.
constexpr double cost_of_a_departure = 30;

/// The levels by which a run is recognised when it is resumed.
std::vector<Layout> identifying_levels(const GridGame& game, const std::vector<LevelId>& chosen) {
    std::vector<Layout> layouts;
    for (const LevelId level : chosen) layouts.push_back(game.layout(level));
    if (!chosen.empty()) return layouts;
    layouts = layouts_of(game);
    std::ranges::stable_sort(layouts, {}, [](const Layout& layout) { return layout.size.area(); });
    layouts.resize(std::min(layouts.size(), levels_chosen_by_default));
    return layouts;
}

}  // namespace

MechanicBreeder::MechanicBreeder(const GridGame& game, RuleOptions options, Purpose purpose,
                                 const RunOptions& run_options, const Budget& clock)
    : game_(game),
      options_(std::move(options)),
      purpose_(purpose),
      states_(run_options.limits.states) {
    if (game.level_count() == 0)
        throw InputError("rules are judged on the game's levels, and it has none");
    restore_version_1_options(options_.weights,
                              purpose == Purpose::Twist ? variation_weights : game_weights,
                              options_.gates, default_gates(), run_options);
    Original original{game, options_, purpose,
                      std::make_shared<const LevelStyle>(game, layouts_of(game), game.anatomy())};
    authors_levels_ = survey_levels(game, original.style->anatomy(), options_.levels,
                                    levels_chosen_by_default, run_options, clock);
    for (const AuthorsLevel& level : authors_levels_) original.layouts.push_back(level.layout);
    space_ = script_rule_space(original);
    if (!space_) space_ = vgdl_rule_space(original);
    if (!space_)
        throw InputError("rules evolve only in PuzzleScript and VGDL games; try `evolve levels`");
}

const Gates& MechanicBreeder::default_gates() const {
    static constexpr Gates game_gates;
    return purpose_ == Purpose::Twist ? variation_gates : game_gates;
}

Settings MechanicBreeder::settings() const {
    Settings settings = settings_of(options_.weights, options_.gates);
    settings["game"] = fingerprint(game_);
    settings["levels"] =
        fingerprint(*game_.with_levels(identifying_levels(game_, options_.levels)));
    settings["from-scratch"] = options_.from_scratch ? "on" : "off";
    settings["win-conditions"] = options_.win_conditions ? "on" : "off";
    std::string& locked = settings["lock"];
    for (const RuleId id : options_.locked) locked += fmt::format("{} ", index(id) + 1);
    std::string& lenders = settings["borrow"];
    for (const auto& lender : options_.borrow) lenders += fingerprint(*lender->grid()) + ' ';
    return settings;
}

std::vector<Result> MechanicBreeder::present(const std::vector<Design>& finished,
                                             std::size_t count) const {
    return choose_distinct_results(finished, count, *space_, purpose_);
}

std::optional<MechanicBreeder::Proposal> MechanicBreeder::propose(Job& job) const {
    // Most random edits give a mechanic that is rejected without a search, which is cheap, so try
    // many.
    constexpr int tries = 30;
    Random& random = job.random;
    Gate last_gate = Gate::Compiles;
    for (int tried = 0; tried < tries; ++tried) {
        Budget(job.run).check();
        const bool has_parent = !job.archive.empty() && (job.is_steered || random.chance(0.25));
        const Design* parent = has_parent ? &job.archive.pick(random, 0.05) : nullptr;
        Judged<Mechanic> made = space_->propose(has_parent ? &parent->mechanic : nullptr, random);
        if (const Gate* gate = std::get_if<Gate>(&made)) {
            last_gate = *gate;
            continue;
        }
        auto& mechanic = std::get<Mechanic>(made);
        if (std::ranges::count(job.archive.designs(), space_->summarise(mechanic).behaviour,
                               &Design::behaviour) > 0)
            continue;
        Judged<CompiledMechanic> compiled = space_->build(mechanic);
        if (auto* built = std::get_if<CompiledMechanic>(&compiled))
            return Proposal{std::move(mechanic), std::move(*built), parent};
        last_gate = std::get<Gate>(compiled);
    }
    count_stopped(job.tally, last_gate);
    return std::nullopt;
}

LevelRequirements MechanicBreeder::requirements_for(const AuthorsLevel& model,
                                                    const CompiledMechanic& compiled) const {
    LevelRequirements requirements =
        LevelRequirements::based_on(model, options_.gates, default_gates(), states_);
    requirements.needs_mechanics = purpose_ == Purpose::NewGame;
    // A twist uses the author's level unedited, so it is not asked to start at rest.
    requirements.is_at_rest &= purpose_ == Purpose::NewGame;
    const auto has_mechanics = [](const AuthorsLevel& level) { return !level.mechanics.empty(); };
    requirements.needs_old_rules =
        !compiled.subject.old_rules.empty() &&
        (purpose_ == Purpose::NewGame ? std::ranges::any_of(authors_levels_, has_mechanics)
                                      : has_mechanics(model));
    return requirements;
}

std::optional<Design> MechanicBreeder::design_of(const Proposal& proposal,
                                                 std::vector<DesignLevel> levels, Job& job) const {
    if (levels.empty()) return std::nullopt;
    const CompiledMechanic& compiled = proposal.compiled;
    for (const auto& [position, rule] : compiled.invented) {
        // If there is only one new rule, the judge has already checked that it matters.
        const std::unique_ptr<GridGame> without =
            compiled.subject.mechanics.size() > 1 ? compiled.subject.game->without_rules({&rule, 1})
                                                  : nullptr;
        bool matters = false;
        for (DesignLevel& level : levels) {
            if (without &&
                wins(*without, level.layout, level.solution, job.run.remaining(job.run.limits())))
                continue;
            level.needs.push_back(position);
            matters = true;
        }
        if (matters) continue;
        count_stopped(job.tally, Gate::NewRules);
        return std::nullopt;
    }
    const MechanicSummary summary = space_->summarise(proposal.mechanic);
    Design design{proposal.mechanic, std::move(levels), summary.niche, summary.behaviour};
    score(design);
    return design;
}

void MechanicBreeder::score(Design& design) const {
    const MechanicSummary summary = space_->summarise(design.mechanic);
    DesignScores scores{static_cast<double>(design.levels.size()), 0, summary.words,
                        summary.departures};
    for (const DesignLevel& level : design.levels) scores.quality += level.fitness / scores.levels;
    design.scores = scores.listed();
    design.fitness = worth(design.levels) - options_.weights.brevity * scores.words -
                     cost_of_a_departure * scores.departures;
    const double wanted =
        purpose_ == Purpose::Twist
            ? std::min(options_.gates.levels, static_cast<double>(authors_levels_.size()))
            : options_.gates.levels;
    design.finished = scores.levels >= wanted;
}

}  // namespace rulewright::evolve

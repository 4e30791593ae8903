#include "evolve/rules/mechanic_breeder.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "evolve/levels/edits.hpp"
#include "evolve/rules/changes.hpp"
#include "evolve/rules/mechanic_edits.hpp"
#include "evolve/rules/showcase.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t probe_count = 4;
/// However plain the original, new rules may take this much; and it may take no more than this.
constexpr std::uint64_t least_probe_work = 2'000;
constexpr std::uint64_t most_probe_work = 1'000'000;

/// More than quality can make up, so that variations which keep to the original come first.
constexpr double cost_of_a_departure = 30;

/// Each thing that a rule does beyond its first is another surprise, and so is a move that goes
/// neither forwards nor back, or that no move sets off.
double count_surprises(const syntax::Rule& rule, const Vocabulary& words) {
    const std::set<std::string> traits = traits_of(rule, words);
    double surprises = std::max(0.0, static_cast<double>(changes_of(rule, words).size()) - 1);
    for (const char* odd : {"deflect", "drift", "steer", "early", "late", "again"}) {
        if (traits.contains(odd)) ++surprises;
    }
    return surprises;
}

/// On levels that were not made for it, a rule that reaches over a cell or does away with the
/// player tends to work by a fluke.
double count_flukes(const syntax::Rule& rule, const Vocabulary& words) {
    double flukes = 0;
    for (const syntax::Bracket& cells : rule.left) {
        flukes += static_cast<double>(std::ranges::count(cells, syntax::Cell{}));
    }
    for (const Change& change : changes_of(rule, words)) {
        const bool ends = change.effect == Effect::Morph || change.effect == Effect::Destroy;
        if (ends && words.is_player(change.before.term)) ++flukes;
    }
    return flukes;
}

/// How much there is for a player to learn. The original's rules are half known already, and
/// wholly to the player of a variation.
double count_words(const Mechanic& mechanic, const Studio& studio) {
    constexpr double words_for_a_rule = 3;
    constexpr double words_for_a_fluke = 6;
    const double share_if_inherited = studio.varies() ? 0 : 0.25;
    double total = 0;
    for (const syntax::Rule& rule : rules_of(mechanic)) {
        double words = words_for_a_rule + 2 * count_surprises(rule, studio.words()) +
                       static_cast<double>(2 * rule.directions.size() + rule.commands.size());
        for_each_term(rule, [&](const syntax::Term& /*term*/) { ++words; });
        if (studio.varies()) words += words_for_a_fluke * count_flukes(rule, studio.words());
        total += has_rule(studio.origin(), rule) ? share_if_inherited * words : words;
    }
    return total;
}

/// Win conditions change no move, but make another game.
std::uint64_t with_goals(std::uint64_t behaviour, const Mechanic& mechanic) {
    for (const syntax::WinCondition& goal : mechanic.goals) {
        behaviour ^= Random(puzzlescript::print(goal)).state();
    }
    return behaviour;
}

}  // namespace

MechanicBreeder::MechanicBreeder(const puzzlescript::PuzzleScriptGame& game,
                                 const RuleOptions& options, Purpose purpose, std::uint64_t states)
    : studio_(game, options, purpose), allowance_{states, most_probe_work} {
    const Archive none;
    const Budget unlimited;
    Job job{none, 0, 0, Random("probes"), unlimited};
    const Palette& palette = studio_.palette();
    for (std::size_t probe = 0; probe < probe_count; ++probe) {
        std::u32string pieces =
            pieces_of(studio_.layouts()[probe % studio_.layouts().size()], palette, 2);
        for (std::size_t more = 0; more < 2 + probe && !palette.pieces().empty(); ++more) {
            pieces += job.random.pick(palette.pieces());
        }
        probes_.push_back(scatter({8, 7}, pieces, palette, job.random));
    }
    std::uint64_t work = least_probe_work;
    for (const Mechanic& known : {studio_.origin(), Mechanic{{}, studio_.origin().goals}}) {
        const Judge judge = judge_of(known, job);
        const auto behaviour = judge.compiles() ? judge.behaviour(probes_) : std::nullopt;
        if (!behaviour) continue;
        known_behaviours_.push_back(behaviour->hash);
        work = std::max(work, behaviour->most_work);
    }
    allowance_.probe_work = work;
}

Settings MechanicBreeder::settings() const {
    return studio_.settings();
}

std::vector<Result> MechanicBreeder::present(const std::vector<Design>& finished,
                                             std::size_t count) const {
    return showcase(finished, count, studio_);
}

Judge MechanicBreeder::judge_of(Mechanic mechanic, Job& job) const {
    return {studio_, std::move(mechanic), allowance_, job};
}

Mechanic MechanicBreeder::without_idle_again(Mechanic mechanic, Job& job) const {
    Mechanic plain = mechanic;
    for (syntax::Statement& statement : plain.rules) {
        if (!studio_.is_new(statement)) continue;
        std::erase(std::get<syntax::Rule>(statement).commands,
                   syntax::Command{syntax::CommandKind::Again});
    }
    if (plain == mechanic) return mechanic;
    const auto hash_of = [&](const Mechanic& one) {
        const Judge judge = judge_of(one, job);
        return judge.compiles() ? judge.behaviour(probes_).value_or(Behaviour{}).hash : 0;
    };
    return hash_of(plain) == hash_of(mechanic) ? plain : mechanic;
}

std::optional<MechanicBreeder::Proposal> MechanicBreeder::propose(Job& job) const {
    Random& random = job.random;
    const Design* parent =
        job.archive.empty() || random.chance(0.55) ? nullptr : &job.archive.pick(random, 0.05);
    std::optional<Mechanic> mechanic =
        parent == nullptr ? invent_mechanic(studio_, random)
        : random.chance(0.85)
            ? mutate_mechanic(parent->mechanic, studio_, random)
            : cross_mechanics(parent->mechanic, job.archive.pick(random, 0.02).mechanic, studio_,
                              random);
    std::optional<Proposal> proposal;
    if (mechanic)
        proposal.emplace(Proposal{judge_of(without_idle_again(*mechanic, job), job), parent});
    if (!proposal || !proposal->judge.compiles()) {
        ++job.tally.invalid;
        return std::nullopt;
    }
    const std::optional<Behaviour> behaviour = proposal->judge.behaviour(probes_);
    if (!behaviour) {
        ++job.tally.undecided;
        return std::nullopt;
    }
    const Mechanic& made = proposal->judge.mechanic();
    const std::vector<Design>& elites = job.archive.designs();
    const auto twin =
        std::ranges::find(elites, with_goals(behaviour->hash, made), &Design::behaviour);
    const bool says_it_better =
        twin != elites.end() &&
        std::pair(studio_.departures(made), count_words(made, studio_)) <
            std::pair(score_of(twin->scores, "departures"), score_of(twin->scores, "words"));
    if (says_it_better) proposal->parent = &*twin;
    if (std::ranges::count(known_behaviours_, behaviour->hash) > 0 ||
        (twin != elites.end() && !says_it_better)) {
        ++job.tally.trivial;
        return std::nullopt;
    }
    return proposal;
}

std::optional<Design> MechanicBreeder::settle(Judge& judge, std::vector<DesignLevel> levels,
                                              Job& job) const {
    arrange(levels);
    if (levels.empty()) return std::nullopt;
    for (DesignLevel& level : levels) judge.find_needs(level);
    std::vector<std::size_t> idle = idle_rules(judge.mechanic(), levels);
    if (idle.empty()) {
        const std::optional<Behaviour> behaviour = judge.behaviour(probes_);
        if (!behaviour || std::ranges::count(known_behaviours_, behaviour->hash) > 0)
            return std::nullopt;
        Design design{judge.mechanic(), std::move(levels), niche_of(judge.mechanic()),
                      with_goals(behaviour->hash, judge.mechanic())};
        score(design);
        return design;
    }
    // One at a time, since two rules can each stand in for the other.
    std::optional<Judge> leaner(judge_of(without_rule(judge.mechanic(), idle.back()), job));
    for (idle.pop_back(); !idle.empty(); idle.pop_back()) {
        const std::size_t position = idle.back();
        const bool needed = std::ranges::any_of(
            levels, [&](const DesignLevel& level) { return leaner->needs_rule(level, position); });
        if (!needed) leaner.emplace(judge_of(without_rule(leaner->mechanic(), position), job));
    }
    if (!leaner->compiles()) return std::nullopt;
    std::vector<DesignLevel> passing;
    for (const DesignLevel& level : levels) {
        if (auto again = leaner->judge(level.layout)) passing.push_back(std::move(*again));
    }
    return settle(*leaner, std::move(passing), job);
}

std::vector<std::size_t> MechanicBreeder::idle_rules(const Mechanic& mechanic,
                                                     const std::vector<DesignLevel>& levels) const {
    std::vector<std::size_t> idle;
    for (std::size_t position = 0; position < mechanic.rules.size(); ++position) {
        const bool needed = std::ranges::any_of(levels, [&](const DesignLevel& level) {
            return std::ranges::count(level.needs, position) > 0;
        });
        if (!needed && studio_.must_earn_its_place(mechanic.rules[position]))
            idle.push_back(position);
    }
    return idle;
}

void MechanicBreeder::score(Design& design) const {
    const RuleOptions& options = studio_.options();
    const double words = count_words(design.mechanic, studio_);
    const auto levels = static_cast<double>(design.levels.size());
    double quality = 0;
    for (const DesignLevel& level : design.levels) quality += level.fitness / levels;
    design.scores = {{"levels", levels}, {"quality", quality}, {"words", words}};
    const double departures = studio_.departures(design.mechanic);
    if (departures > 0) design.scores.push_back({"departures", departures});
    design.fitness =
        worth(design.levels) - options.weights.brevity * words - cost_of_a_departure * departures;
    design.finished = levels >= options.gates.levels;
}

std::string MechanicBreeder::niche_of(const Mechanic& mechanic) const {
    std::set<std::string> traits;
    const std::vector<syntax::Rule> rules = studio_.new_rules(mechanic);
    for (const syntax::Rule& rule : rules) traits.merge(traits_of(rule, studio_.words()));
    if (mechanic.goals != studio_.origin().goals) traits.insert("goal");
    std::string niche = fmt::format("{}", fmt::join(traits, " "));
    const bool inherits = rules_of(mechanic).size() > rules.size();
    const std::vector<Change> changes =
        rules.empty() ? std::vector<Change>() : changes_of(rules.front(), studio_.words());
    if (!changes.empty()) niche += ", on " + lower_case(changes.back().after.term.name.text);
    // Or a tangle of rules would keep out the one rule that shows the idea plainly.
    if (rules.size() > 1) niche += ", in several rules";
    return niche + (inherits ? ", beside the original's rules" : "");
}

}  // namespace rulewright::evolve

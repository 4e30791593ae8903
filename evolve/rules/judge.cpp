#include "evolve/rules/judge.hpp"

#include <algorithm>

#include "evolve/levels/boards.hpp"
#include "evolve/levels/effort.hpp"
#include "evolve/levels/solutions.hpp"
#include "evolve/rules/play_graph.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t states_in_a_probe = 60;
/// Random play and the hunt for traps go beyond the states that the solution took.
constexpr std::uint64_t room_to_explore = 8;

/// A new rule that only saves or costs a step or two is not worth learning.
constexpr std::size_t moves_worth_a_rule = 4;
/// Stands for a length of 0, which `length_under` uses for no solution.
constexpr std::size_t won_at_once = SIZE_MAX;
/// Random play seldom wins a level whose solution took this many states to find.
constexpr std::uint64_t states_beyond_luck = 800;
/// The work that a search may take, in probes of the original.
constexpr std::uint64_t probes_in_any_search = 8;
constexpr std::uint64_t states_for_a_probes_work = 200;

/// After how many quarter turns the rules are the same again.
int period_of(const Mechanic& mechanic) {
    using enum syntax::Modifier;
    int period = 1;
    const auto note = [&](syntax::Modifier modifier) {
        if (absolute_direction(modifier)) period = 4;
        if (modifier == Horizontal || modifier == Vertical) period = std::max(period, 2);
    };
    for (const syntax::Rule& rule : rules_of(mechanic)) {
        for_each_term(rule, [&](const syntax::Term& term) { note(term.modifier); });
        std::ranges::for_each(rule.directions, note);
    }
    return period;
}

bool names_a_thing(const syntax::Rule& rule, const Vocabulary& words) {
    bool names = false;
    for_each_term(rule, [&](const syntax::Term& term) {
        names |= is_present(term) && !words.is_player(term);
    });
    return names;
}

Effort effort_so_far(const PlayGraph& graph) {
    Effort effort;
    effort.add({.moves = graph.solution(), .shortest = true, .expanded = graph.expanded()});
    return effort;
}

DesignLevel scored(const Layout& layout, const PlayGraph& graph, const Effort& effort,
                   const Scores& more, const Studio& studio) {
    Scores scores = effort.scores();
    scores.push_back({"use", static_cast<double>(graph.count_uses())});
    scores.push_back({"choices", static_cast<double>(graph.count_choices())});
    scores.insert(scores.end(), more.begin(), more.end());
    scores.push_back({"pieces", static_cast<double>(studio.palette().count_pieces(layout))});
    return {layout, effort.solution, true, level_fitness(scores, studio.options().weights), scores};
}

}  // namespace

Judge::Judge(const Studio& studio, Mechanic mechanic, Allowance allowance, Job& job)
    : studio_(studio),
      mechanic_(std::move(mechanic)),
      allowance_(allowance),
      job_(job),
      game_(studio.compile(mechanic_)),
      inherited_(without_rules(mechanic_, [&](const auto& rule) { return studio.is_new(rule); })) {
    std::size_t rules = 0;
    std::vector<RuleId> about_things;
    for (const syntax::Statement& statement : mechanic_.rules) {
        const auto* rule = std::get_if<syntax::Rule>(&statement);
        if (rule == nullptr) continue;
        const auto id = make_id<RuleId>(rules++);
        if (!studio.is_new(statement)) continue;
        new_rules_.push_back(id);
        if (names_a_thing(*rule, studio.words())) about_things.push_back(id);
    }
    // Or a rule that only changes how the player walks would score a use with every step.
    if (!about_things.empty()) new_rules_ = about_things;
}

Budget Judge::budget_for(std::uint64_t states) const {
    Limits limits = search_limits(job_.run, states);
    limits.work =
        allowance_.probe_work * (probes_in_any_search + states / states_for_a_probes_work);
    return Budget(limits);
}

std::optional<Behaviour> Judge::behaviour(const std::vector<Layout>& probes) const {
    const Budget budget = budget_for(8 * states_in_a_probe);
    Behaviour behaviour;
    try {
        for (const Layout& probe : probes) {
            PlayGraph graph(*game_->with_levels({probe}), budget);
            behaviour.hash =
                Random(behaviour.hash).stream(graph.signature(states_in_a_probe)).next();
            behaviour.most_work = std::max(behaviour.most_work, graph.work());
        }
    } catch (const LimitReached&) {
        return std::nullopt;
    }
    return behaviour;
}

std::optional<DesignLevel> Judge::sketch(const Layout& layout, double share,
                                         double of_interest) const {
    std::optional<DesignLevel> level;
    const Budget budget =
        budget_for(static_cast<std::uint64_t>(share * static_cast<double>(allowance_.states)));
    try {
        PlayGraph graph(*game_->with_levels({layout}), budget, new_rules_);
        const Status status = graph.solve();
        job_.tally.count(status);
        if (status != Status::Solved || graph.solution().empty()) return std::nullopt;
        level = scored(layout, graph, effort_so_far(graph), {}, studio_);
        if (level->fitness >= of_interest && graph.expanded() < states_beyond_luck) {
            level->scores.push_back({"luck", graph.luck()});
        }
    } catch (const LimitReached&) {
        if (!level) job_.tally.count(Status::Unknown);
    }
    return level;
}

bool Judge::needs_new_rules(const DesignLevel& level) {
    if (score_of(level.scores, "use") == 0) return false;
    const Layout& layout = level.layout;
    if (length_under(inherited_, layout, SIZE_MAX) != 0) return false;
    if (inherited_.rules.empty() && studio_.origin().rules.empty()) return true;
    if (!inherited_.rules.empty() && length_under({{}, mechanic_.goals}, layout, SIZE_MAX) != 0) {
        return false;
    }
    if (inherited_ == studio_.origin()) return true;
    const std::size_t length = level.solution.size();
    return length_under(studio_.origin(), layout, length).value_or(length) != length;
}

bool Judge::varies_the_original(const DesignLevel& level) {
    const Mechanic& origin = studio_.origin();
    const Mechanic no_rules{{}, mechanic_.goals};
    if (score_of(level.scores, "use") == 0 || !differs_under(origin, level, moves_worth_a_rule) ||
        (inherited_ != origin && !differs_under(inherited_, level, moves_worth_a_rule)) ||
        !differs_under(no_rules, level, 1)) {
        return false;
    }
    // Rules that are all kept but have nothing left to do are as good as dropped.
    const Mechanic new_alone = without_rules(mechanic_, [&](const syntax::Statement& statement) {
        return studio_.is_free(statement) && !studio_.is_new(statement);
    });
    return inherited_.rules != origin.rules || new_alone == mechanic_ ||
           differs_under(new_alone, level, 1) ||
           length_under(no_rules, level.layout, SIZE_MAX).value_or(0) != 0;
}

bool Judge::is_fair(const DesignLevel& level) const {
    const int period = period_of(mechanic_);
    Layout layout = level.layout;
    Moves moves = level.solution;
    for (int turns = 1; turns <= 2; ++turns) {
        layout = turned(layout);
        moves = turned(std::move(moves));
        if (turns % period != 0) continue;
        if (!wins(*game_, layout, moves, budget_for(room_to_explore * allowance_.states)))
            return false;
    }
    return true;
}

std::optional<DesignLevel> Judge::appraise(const Layout& layout) const {
    const Gates& gates = studio_.options().gates;
    const Budget budget = budget_for(room_to_explore * allowance_.states);
    try {
        PlayGraph graph(*game_->with_levels({layout}), budget, new_rules_);
        if (graph.solve() != Status::Solved) return std::nullopt;
        Effort effort = effort_so_far(graph);
        if (static_cast<double>(effort.solution.size()) < gates.moves) return std::nullopt;
        const auto traps = static_cast<double>(graph.count_traps());
        if (graph.one_key_wins()) return std::nullopt;
        const double luck = graph.random_win_rate(gates.random);
        if (luck > gates.random) return std::nullopt;
        lower_effort(effort, graph.world(), budget.limits());
        return scored(layout, graph, effort, {{"traps", traps}, {"random", luck}}, studio_);
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

std::optional<DesignLevel> Judge::judge(const Layout& layout) {
    const std::optional<DesignLevel> rough = sketch(layout);
    if (!rough) return std::nullopt;
    const bool long_enough =
        static_cast<double>(rough->solution.size()) >= studio_.options().gates.moves;
    if (!long_enough || !is_fair(*rough)) return std::nullopt;
    const bool is_novel = studio_.varies() ? varies_the_original(*rough) : needs_new_rules(*rough);
    return is_novel ? appraise(layout) : std::nullopt;
}

bool Judge::needs_rule(const DesignLevel& level, std::size_t position) {
    const std::size_t margin = studio_.is_new(mechanic_.rules[position]) ? moves_worth_a_rule : 1;
    return differs_under(without_rule(mechanic_, position), level, margin);
}

bool Judge::differs_under(const Mechanic& other, const DesignLevel& level, std::size_t margin) {
    const std::size_t length = level.solution.size();
    const std::optional<std::size_t> under = length_under(other, level.layout, length + margin - 1);
    return under && (*under == 0 || *under == won_at_once || *under + margin <= length);
}

void Judge::find_needs(DesignLevel& level) {
    level.needs.clear();
    for (std::size_t position = 0; position < mechanic_.rules.size(); ++position) {
        if (!studio_.must_earn_its_place(mechanic_.rules[position])) continue;
        if (needs_rule(level, position)) level.needs.push_back(position);
    }
}

std::optional<std::size_t> Judge::length_under(const Mechanic& other, const Layout& layout,
                                               std::size_t longest) {
    auto known = std::ranges::find(
        others_, other, [](const auto& entry) -> const Mechanic& { return entry.first; });
    if (known == others_.end()) known = others_.emplace(known, other, studio_.compile(other));
    if (!known->second) return std::nullopt;
    const Budget budget = budget_for(2 * allowance_.states);
    try {
        PlayGraph graph(*known->second->with_levels({layout}), budget);
        if (graph.solve(longest) != Status::Solved) return 0;
        return graph.solution().empty() ? won_at_once : graph.solution().size();
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

}  // namespace rulewright::evolve

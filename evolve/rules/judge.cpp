#include "evolve/rules/judge.hpp"

#include <algorithm>

#include "evolve/levels/effort.hpp"
#include "evolve/rules/play_graph.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t states_in_a_probe = 60;
/// Random play and the hunt for traps go beyond the states that the solution took.
constexpr std::uint64_t room_to_explore = 8;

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

Judge::Judge(const Studio& studio, Mechanic mechanic, std::uint64_t states, Job& job)
    : studio_(studio),
      mechanic_(std::move(mechanic)),
      states_(states),
      job_(job),
      game_(studio.compile(mechanic_)),
      inherited_(mechanic_) {
    std::size_t rules = 0;
    for (const syntax::Statement& statement : mechanic_.rules) {
        if (studio.is_new(statement)) new_rules_.push_back(make_id<RuleId>(rules));
        if (std::holds_alternative<syntax::Rule>(statement)) ++rules;
    }
    for (std::size_t left = new_rules_.size(); left > 0; --left) {
        const auto next = std::ranges::find_if(
            inherited_.rules, [&](const auto& statement) { return studio.is_new(statement); });
        const auto position = static_cast<std::size_t>(next - inherited_.rules.begin());
        inherited_ = without_rule(std::move(inherited_), position);
    }
}

std::optional<std::uint64_t> Judge::behaviour(const std::vector<Layout>& probes) const {
    const Budget budget(search_limits(job_.run, states_));
    std::uint64_t hash = 0;
    try {
        for (const Layout& probe : probes) {
            PlayGraph graph(*game_->with_levels({probe}), budget);
            hash = Random(hash).stream(graph.signature(states_in_a_probe)).next();
        }
    } catch (const LimitReached&) {
        return std::nullopt;
    }
    return hash;
}

std::optional<DesignLevel> Judge::sketch(const Layout& layout) const {
    const Budget budget(search_limits(job_.run, states_));
    try {
        PlayGraph graph(*game_->with_levels({layout}), budget, new_rules_);
        const Status status = graph.solve();
        job_.tally.count(status);
        if (status != Status::Solved || graph.solution().empty()) return std::nullopt;
        return scored(layout, graph, effort_so_far(graph), {}, studio_);
    } catch (const LimitReached&) {
        job_.tally.count(Status::Unknown);
        return std::nullopt;
    }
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

std::optional<DesignLevel> Judge::appraise(const Layout& layout) const {
    const Gates& gates = studio_.options().gates;
    const Budget budget(search_limits(job_.run, states_ * room_to_explore));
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
    return long_enough && needs_new_rules(*rough) ? appraise(layout) : std::nullopt;
}

bool Judge::needs_rule(const DesignLevel& level, std::size_t position) {
    const std::size_t length = level.solution.size();
    return length_under(without_rule(mechanic_, position), level.layout, length).value_or(length) !=
           length;
}

void Judge::find_needs(DesignLevel& level) {
    level.needs.clear();
    for (std::size_t position = 0; position < mechanic_.rules.size(); ++position) {
        if (!studio_.is_free(mechanic_.rules[position])) continue;
        if (needs_rule(level, position)) level.needs.push_back(position);
    }
}

std::optional<std::size_t> Judge::length_under(const Mechanic& other, const Layout& layout,
                                               std::size_t longest) {
    auto known = std::ranges::find(
        others_, other, [](const auto& entry) -> const Mechanic& { return entry.first; });
    if (known == others_.end()) known = others_.emplace(known, other, studio_.compile(other));
    if (!known->second) return std::nullopt;
    const Budget budget(search_limits(job_.run, 2 * states_));
    try {
        PlayGraph graph(*known->second->with_levels({layout}), budget);
        if (graph.solve(longest) != Status::Solved) return 0;
        // Won at the start, which no length of a real solution can be taken for.
        return graph.solution().empty() ? SIZE_MAX : graph.solution().size();
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

}  // namespace rulewright::evolve

#include "verify/rule_use.hpp"

#include "interpreter/state_bits.hpp"

namespace rulewright {

std::vector<RuleId> unfired_rules(const StateGraph& states, State at_start) {
    std::vector<RuleId> rules;
    for (std::size_t i = 0; i < states.world().info().rule_count; ++i) {
        const auto rule = make_id<RuleId>(i);
        if (!has_bit(at_start, index(rule)) && !has_bit(states.ever_fired(), index(rule)))
            rules.push_back(rule);
    }
    return rules;
}

std::vector<RuleId> optional_rules(const StateGraph& states, const WinningPlays& plays,
                                   const Path& first, State at_start, Budget& budget) {
    std::vector<RuleId> optional;
    std::vector<RuleId> in_first;
    for (std::size_t i = 0; i < states.world().info().rule_count; ++i) {
        const auto rule = make_id<RuleId>(i);
        if (has_bit(at_start, index(rule)) || !has_bit(states.ever_fired(), index(rule))) continue;
        const auto fires = [&](Edge edge) { return has_bit(states.fired(edge), index(rule)); };
        (std::ranges::any_of(first, fires) ? in_first : optional).push_back(rule);
    }
    for (std::size_t done = 0; done < in_first.size(); done += marks_at_once) {
        const std::size_t count = std::min(marks_at_once, in_first.size() - done);
        std::vector<std::uint64_t> marks(plays.edges.size());
        for (Edge edge = 0; edge < marks.size(); ++edge) {
            budget.spend(1);
            const State fired = states.fired(plays.edges[edge]);
            for (std::size_t i = 0; !fired.empty() && i < count; ++i) {
                if (has_bit(fired, index(in_first[done + i]))) marks[edge] |= std::uint64_t{1} << i;
            }
        }
        const std::uint64_t avoidable = plays.avoidable(marks, first_marks(count), budget);
        for (std::size_t i = 0; i < count; ++i) {
            if ((avoidable >> i & 1U) != 0) optional.push_back(in_first[done + i]);
        }
    }
    std::ranges::sort(optional);
    return optional;
}

}  // namespace rulewright

#pragma once

#include <optional>
#include <vector>

#include "evolve/design.hpp"

/// What can be asked of rules, or done to them, without knowing their game.
namespace rulewright::evolve {

[[nodiscard]] bool is_motion(syntax::Modifier modifier);
[[nodiscard]] std::optional<Direction> absolute_direction(syntax::Modifier modifier);

/// Not under `no`.
[[nodiscard]] bool is_present(const syntax::Term& term);
[[nodiscard]] bool same_name(const syntax::Term& a, const syntax::Term& b);

[[nodiscard]] bool gives(const syntax::Rule& rule, syntax::CommandKind command);

/// Calls `visit` for every term on both sides of a rule.
template <class Rule, class Visit>
void for_each_term(Rule& rule, const Visit& visit) {
    for (auto* side : {&rule.left, &rule.right}) {
        for (auto& bracket : *side) {
            for (auto& cell : bracket) {
                for (auto& term : cell.terms) visit(term);
            }
        }
    }
}

/// Without the marks of loops.
[[nodiscard]] std::vector<syntax::Rule> rules_of(const Mechanic& mechanic);

/// Whether or not they join groups, which depends on what became of their neighbours.
[[nodiscard]] bool same_rule(const syntax::Rule& a, const syntax::Rule& b);
[[nodiscard]] bool has_rule(const Mechanic& mechanic, const syntax::Rule& rule);

/// Null for a rule that was not borrowed, or has been changed since.
[[nodiscard]] const Borrowing* borrowing_of(const syntax::Rule& rule, const Mechanic& mechanic);

/// Also mends the groups and loops that the rule leaves behind.
[[nodiscard]] Mechanic without_rule(Mechanic mechanic, std::size_t position);

template <class Unwanted>
[[nodiscard]] Mechanic without_rules(Mechanic mechanic, const Unwanted& is_unwanted) {
    for (std::size_t position = mechanic.rules.size(); position-- > 0;) {
        // A loop goes with its last rule.
        if (position >= mechanic.rules.size() || !is_unwanted(mechanic.rules[position])) continue;
        mechanic = without_rule(std::move(mechanic), position);
    }
    return mechanic;
}

}  // namespace rulewright::evolve

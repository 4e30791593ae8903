#pragma once

#include <optional>
#include <vector>

#include "evolve/design.hpp"

/// Helpers for rules that need no knowledge of their game.
namespace rulewright::evolve {

[[nodiscard]] bool is_motion(syntax::Modifier modifier);
[[nodiscard]] std::optional<Direction> absolute_direction(syntax::Modifier modifier);

/// Whether the term asks for its object to be there, rather than for `no` such object.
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

/// The mechanic's rules, without its `startloop` and `endloop` marks.
[[nodiscard]] std::vector<syntax::Rule> rules_of(const Mechanic& mechanic);

/// Compares rules but ignores a leading `+`, which changes when a neighbouring rule is removed.
[[nodiscard]] bool same_rule(const syntax::Rule& a, const syntax::Rule& b);
[[nodiscard]] bool has_rule(const Mechanic& mechanic, const syntax::Rule& rule);

/// Null for a rule that was not borrowed, or has been changed since.
[[nodiscard]] const Borrowing* borrowing_of(const syntax::Rule& rule, const Mechanic& mechanic);

/// Removes a rule, and repairs the group or removes the loop that it leaves empty.
[[nodiscard]] Mechanic without_rule(Mechanic mechanic, std::size_t position);

template <class Unwanted>
[[nodiscard]] Mechanic without_rules(Mechanic mechanic, const Unwanted& is_unwanted) {
    for (std::size_t position = mechanic.rules.size(); position-- > 0;) {
        // Removing a loop's last rule also removes its marks, so the position may now be past the
        // end.
        if (position >= mechanic.rules.size() || !is_unwanted(mechanic.rules[position])) continue;
        mechanic = without_rule(std::move(mechanic), position);
    }
    return mechanic;
}

}  // namespace rulewright::evolve

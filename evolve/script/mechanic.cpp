#include "evolve/script/mechanic.hpp"

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::evolve {

bool is_motion(syntax::Modifier modifier) {
    return modifier >= syntax::Modifier::Moving;
}

std::optional<Direction> absolute_direction(syntax::Modifier modifier) {
    if (modifier < syntax::Modifier::Up || modifier > syntax::Modifier::Right) return std::nullopt;
    return make_id<Direction>(index(modifier) - index(syntax::Modifier::Up));
}

bool is_present(const syntax::Term& term) {
    return term.modifier != syntax::Modifier::No;
}

bool same_name(const syntax::Term& a, const syntax::Term& b) {
    return a.name.text == b.name.text || lower_case(a.name.text) == lower_case(b.name.text);
}

bool gives(const syntax::Rule& rule, syntax::CommandKind command) {
    return std::ranges::count(rule.commands, command, &syntax::Command::kind) > 0;
}

std::vector<syntax::Rule> rules_of(const Mechanic& mechanic) {
    std::vector<syntax::Rule> rules;
    for (const syntax::Statement& statement : mechanic.rules) {
        if (const auto* rule = std::get_if<syntax::Rule>(&statement)) rules.push_back(*rule);
    }
    return rules;
}

bool same_rule(const syntax::Rule& a, const syntax::Rule& b) {
    return a.left == b.left && a.right == b.right && a.directions == b.directions &&
           a.late == b.late && a.rigid == b.rigid && a.commands == b.commands;
}

bool has_rule(const Mechanic& mechanic, const syntax::Rule& rule) {
    return std::ranges::any_of(mechanic.rules, [&](const syntax::Statement& statement) {
        const auto* known = std::get_if<syntax::Rule>(&statement);
        return known != nullptr && same_rule(*known, rule);
    });
}

const Borrowing* borrowing_of(const syntax::Rule& rule, const Mechanic& mechanic) {
    const auto found = std::ranges::find_if(mechanic.borrowed, [&](const Borrowing& borrowed) {
        return std::ranges::any_of(borrowed.rules,
                                   [&](const syntax::Rule& one) { return same_rule(one, rule); });
    });
    return found == mechanic.borrowed.end() ? nullptr : &*found;
}

Mechanic without_rule(Mechanic mechanic, std::size_t position) {
    std::vector<syntax::Statement>& rules = mechanic.rules;
    const bool led_a_group = !std::get<syntax::Rule>(rules[position]).joins_group;
    const auto next = rules.erase(rules.begin() + static_cast<std::ptrdiff_t>(position));
    if (next == rules.end()) return mechanic;
    if (auto* follower = std::get_if<syntax::Rule>(&*next)) {
        if (led_a_group) follower->joins_group = false;
    } else if (next != rules.begin() && *next == syntax::Statement(syntax::LoopMark{false}) &&
               *(next - 1) == syntax::Statement(syntax::LoopMark{true})) {
        rules.erase(next - 1, next + 1);
    }
    return mechanic;
}

}  // namespace rulewright::evolve

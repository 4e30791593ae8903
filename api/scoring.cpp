#include "api/scoring.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "api/checks.hpp"
#include "evolve/levels/levels.hpp"
#include "evolve/packs/packs.hpp"
#include "evolve/rules/rules.hpp"

namespace rulewright::api {
namespace {

template <class Owner, std::size_t Count>
Choices<evolve::Dial<Owner>> heeded(const std::array<evolve::Dial<Owner>, Count>& all,
                                    const std::vector<std::string>& names) {
    Choices<evolve::Dial<Owner>> dials;
    for (const evolve::Dial<Owner>& dial : all) {
        if (names.empty() || std::ranges::count(names, dial.name) > 0)
            dials.emplace_back(dial.name, dial);
    }
    return dials;
}

/// Returns the name of the dial that was set.
template <class Owner>
std::string_view set_dial(Owner& owner, const Choices<evolve::Dial<Owner>>& dials,
                          const std::string& setting) {
    const std::size_t sign = setting.find('=');
    const evolve::Dial<Owner> dial = parse_choice(setting.substr(0, sign), dials);
    if (sign == std::string::npos) throw InputError(fmt::format("expected {}=VALUE", dial.name));
    owner.*dial.value = parse_number(setting.substr(sign + 1), 0, dial.highest);
    return dial.name;
}

template <class Owner>
evolve::Scores dial_values(const Owner& owner, const Choices<evolve::Dial<Owner>>& dials) {
    evolve::Scores values;
    for (const auto& [name, dial] : dials) values.push_back({name, owner.*dial.value});
    return values;
}

}  // namespace

void Scoring::set_weight(const std::string& setting) {
    set_dial(weights, heeded(evolve::weight_dials, names), setting);
}

void Scoring::set_gate(const std::string& setting) {
    const std::string_view name = set_dial(gates, heeded(evolve::gate_dials, names), setting);
    gates.firm |= name == "moves" || name == "random";
}

evolve::Scores Scoring::weight_values() const {
    return dial_values(weights, heeded(evolve::weight_dials, names));
}

evolve::Scores Scoring::gate_values() const {
    return dial_values(gates, heeded(evolve::gate_dials, names));
}

void Scoring::require_valid() const {
    for (const auto& dial : evolve::weight_dials)
        require_number(fmt::format("the weight {}", dial.name), weights.*dial.value, dial.highest);
    for (const auto& dial : evolve::gate_dials)
        require_number(fmt::format("the gate {}", dial.name), gates.*dial.value, dial.highest);
}

Scoring level_scoring() {
    const evolve::LevelOptions defaults;
    return {defaults.weights, defaults.gates, {"hardness", "difficulty", "clutter", "moves"}};
}

Scoring pack_scoring() {
    const evolve::PackOptions defaults;
    return {defaults.weights,
            defaults.gates,
            {"hardness", "difficulty", "use", "traps", "clutter", "moves", "random", "levels"}};
}

Scoring rule_scoring() {
    return {evolve::variation_weights, evolve::variation_gates};
}

Scoring game_scoring() {
    const evolve::RuleOptions defaults;
    return {defaults.weights, defaults.gates};
}

}  // namespace rulewright::api

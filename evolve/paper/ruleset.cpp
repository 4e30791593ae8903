#include "evolve/paper/ruleset.hpp"

#include <algorithm>
#include <array>
#include <set>

#include "grammar/text.hpp"

namespace rulewright::evolve::paper {
namespace {

namespace syntax = puzzlescript::syntax;
using syntax::Modifier;

Modifier any_direction(Random& random) {
    constexpr std::array directions{Modifier::None, Modifier::Forward, Modifier::Backward,
                                    Modifier::TurnLeft, Modifier::TurnRight};
    return random.pick(directions);
}

Element any_element(std::span<const std::string> objects, Random& random) {
    return {any_direction(random), random.pick(objects)};
}

template <class Item>
auto place_in(std::vector<Item>& items, std::size_t position) {
    return items.begin() + static_cast<std::ptrdiff_t>(position);
}

/// Adds or removes a cell on both sides of the rule at once, as in the paper's Figure 6.
void resize_block(Rule& rule, std::span<const std::string> objects, Random& random) {
    const bool shrinks = rule.left.size() > 1 && random.chance(0.5);
    const std::size_t position = random.below(rule.left.size() + (shrinks ? 0 : 1));
    for (std::vector<Element>* side : {&rule.left, &rule.right}) {
        if (shrinks) {
            side->erase(place_in(*side, position));
        } else {
            side->insert(place_in(*side, position), any_element(objects, random));
        }
    }
}

}  // namespace

void mutate(Ruleset& rules, Mutator mutator, std::span<const std::string> objects, Random& random) {
    const std::size_t position = random.below(rules.size());
    Rule& rule = rules[position];
    Element& element = random.pick(random.chance(0.5) ? rule.left : rule.right);
    switch (mutator) {
        case Mutator::RulesetSize:
            if (rules.size() > 1 && random.chance(0.5)) {
                rules.erase(place_in(rules, position));
            } else {
                rules.insert(place_in(rules, random.below(rules.size() + 1)), Rule{});
            }
            break;
        case Mutator::Object:
            element.object = random.pick(objects);
            if (random.chance(0.5)) element.direction = any_direction(random);
            break;
        case Mutator::Direction: element.direction = any_direction(random); break;
        case Mutator::BlockSize: resize_block(rule, objects, random); break;
        case Mutator::HandSideSwap: std::swap(rule.left, rule.right); break;
    }
}

bool same_shape(const Ruleset& a, const Ruleset& b) {
    return std::ranges::equal(
        a, b, [](const Rule& x, const Rule& y) { return x.left.size() == y.left.size(); });
}

void cross(Ruleset& a, Ruleset& b, Crossover crossover, Random& random) {
    const std::size_t rule = random.below(a.size());
    if (crossover == Crossover::HandSide) return std::swap(a[rule].right, b[rule].right);
    const auto side = random.chance(0.5) ? &Rule::left : &Rule::right;
    const std::size_t element = random.below(a[rule].left.size());
    std::swap((a[rule].*side)[element], (b[rule].*side)[element]);
}

double Heuristics::mean() const {
    return (player_in_ruleset + objects_in_ruleset + player_on_left + player_moves +
            few_directions) /
           5;
}

Heuristics heuristics_of(const Ruleset& rules, std::span<const std::string> objects) {
    Heuristics scores;
    std::set<std::string> seen;
    std::size_t directions_in_all = 0;
    for (const Rule& rule : rules) {
        std::set<Modifier> directions;
        for (const std::vector<Element>* side : {&rule.left, &rule.right}) {
            for (const auto& [direction, object] : *side) {
                if (direction != Modifier::None) directions.insert(direction);
                if (!object.empty()) seen.insert(object);
                if (lower_case(object) != "player") continue;
                scores.player_in_ruleset = 1;
                if (side == &rule.left) scores.player_on_left = 1;
                if (direction != Modifier::None) scores.player_moves = 1;
            }
        }
        directions_in_all += directions.size();
    }
    scores.objects_in_ruleset =
        static_cast<double>(seen.size()) / static_cast<double>(objects.size());
    if (directions_in_all > 0) {
        scores.few_directions = std::min(
            1.0, static_cast<double>(rules.size()) / static_cast<double>(directions_in_all));
    }
    return scores;
}

std::optional<std::vector<syntax::Statement>> statements_of(const Ruleset& rules) {
    bool sayable = true;
    const auto bracket_of = [&](const std::vector<Element>& block) {
        syntax::Bracket bracket;
        for (const auto& [direction, object] : block) {
            syntax::Cell& cell = bracket.emplace_back();
            if (!object.empty()) cell.terms = {{direction, {object}}};
            sayable &= !object.empty() || direction == Modifier::None;
        }
        return bracket;
    };
    std::vector<syntax::Statement> statements;
    for (const Rule& rule : rules) {
        if (rule == Rule{}) continue;
        statements.emplace_back(
            syntax::Rule{.left = {bracket_of(rule.left)}, .right = {bracket_of(rule.right)}});
    }
    return sayable ? std::optional(statements) : std::nullopt;
}

}  // namespace rulewright::evolve::paper

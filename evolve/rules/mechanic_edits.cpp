#include "evolve/rules/mechanic_edits.hpp"

#include <algorithm>
#include <array>

#include "evolve/rules/rule_edits.hpp"

namespace rulewright::evolve {
namespace {

/// New rules are likelier, or a game with many of its own would hardly see them change.
std::optional<std::size_t> any_free_rule(const Mechanic& mechanic, const Studio& studio,
                                         Random& random) {
    std::vector<std::size_t> positions;
    for (std::size_t position = 0; position < mechanic.rules.size(); ++position) {
        const syntax::Statement& statement = mechanic.rules[position];
        if (!studio.is_free(statement)) continue;
        positions.insert(positions.end(), studio.is_new(statement) ? mechanic.rules.size() : 1,
                         position);
    }
    return positions.empty() ? std::nullopt : std::optional(random.pick(positions));
}

void insert_rule(Mechanic& mechanic, syntax::Rule rule, Random& random) {
    std::vector<syntax::Statement>& rules = mechanic.rules;
    rule.joins_group = false;
    auto place = rules.end();
    if (!rule.late && random.chance(0.5)) {
        place = rules.begin() + static_cast<std::ptrdiff_t>(random.below(rules.size() + 1));
    }
    place = std::find_if(place, rules.end(), [](const syntax::Statement& statement) {
        const auto* next = std::get_if<syntax::Rule>(&statement);
        return next == nullptr || !next->joins_group;
    });
    rules.insert(place, std::move(rule));
}

void change_goals(Mechanic& mechanic, const Vocabulary& words, Random& random) {
    using syntax::Quantifier;
    const auto name = [&] {
        return syntax::Word{random.chance(0.2) ? "Player" : random.pick(words.nouns)};
    };
    constexpr std::array quantifiers{Quantifier::All, Quantifier::All, Quantifier::No,
                                     Quantifier::No, Quantifier::Some};
    syntax::WinCondition goal{random.pick(quantifiers), name()};
    if (goal.quantifier != Quantifier::No || random.chance(0.3)) goal.place = name();
    if (goal.place == goal.subject) return;
    if (mechanic.goals.empty() || (mechanic.goals.size() == 1 && random.chance(0.3))) {
        mechanic.goals.push_back(goal);
    } else {
        random.pick(mechanic.goals) = goal;
    }
}

enum class Edit { Add, AddVariant, Replace, Drop, Move, Change };

Edit any_edit(Random& random) {
    const std::size_t roll = random.below(100);
    return roll < 25   ? Edit::Add
           : roll < 35 ? Edit::AddVariant
           : roll < 43 ? Edit::Replace
           : roll < 52 ? Edit::Drop
           : roll < 55 ? Edit::Move
                       : Edit::Change;
}

void edit_mechanic(Mechanic& mechanic, Edit edit, const Studio& studio, Random& random) {
    const Vocabulary& words = studio.words();
    const std::optional<std::size_t> chosen = any_free_rule(mechanic, studio, random);
    if (!chosen || edit == Edit::Add)
        return insert_rule(mechanic, invent_rule(words, random), random);
    const syntax::Rule rule = std::get<syntax::Rule>(mechanic.rules[*chosen]);
    if (edit == Edit::AddVariant)
        return insert_rule(mechanic, mutate_rule(rule, words, random), random);
    if (edit == Edit::Change) {
        mechanic.rules[*chosen] = mutate_rule(rule, words, random);
        return;
    }
    mechanic = without_rule(std::move(mechanic), *chosen);
    if (edit == Edit::Replace) insert_rule(mechanic, invent_rule(words, random), random);
    if (edit == Edit::Move) insert_rule(mechanic, rule, random);
}

void add_twist(Mechanic& mechanic, const Studio& studio, Random& random) {
    constexpr std::array edits{Edit::Add,        Edit::Add,    Edit::Add,    Edit::Add,
                               Edit::AddVariant, Edit::Change, Edit::Change, Edit::Replace};
    edit_mechanic(mechanic, random.pick(edits), studio, random);
}

void rework(Mechanic& mechanic, const Studio& studio, Random& random) {
    // The more rules a game has, the less room they leave for another.
    if (random.chance(mechanic.rules.size() > 4 ? 0.55 : 0.3)) {
        while (const auto position = any_free_rule(mechanic, studio, random)) {
            mechanic = without_rule(std::move(mechanic), *position);
        }
    }
    do {
        edit_mechanic(mechanic, random.chance(0.7) ? Edit::Add : any_edit(random), studio, random);
    } while (random.chance(0.15));
}

std::optional<Mechanic> if_sensible(Mechanic mechanic, const Studio& studio) {
    const std::vector<syntax::Rule> rules = studio.new_rules(mechanic);
    const bool sensible =
        !rules.empty() && static_cast<double>(rules.size()) <= studio.options().gates.rules &&
        studio.departures(mechanic) <= studio.options().gates.departures &&
        std::ranges::all_of(rules,
                            [&](const auto& rule) { return is_sensible(rule, studio.words()); });
    return sensible ? std::optional(std::move(mechanic)) : std::nullopt;
}

}  // namespace

std::optional<Mechanic> invent_mechanic(const Studio& studio, Random& random) {
    Mechanic mechanic = studio.origin();
    if (studio.varies() && !studio.options().from_scratch) {
        add_twist(mechanic, studio, random);
    } else {
        rework(mechanic, studio, random);
    }
    if (studio.options().win_conditions && random.chance(0.5)) {
        change_goals(mechanic, studio.words(), random);
    }
    return if_sensible(std::move(mechanic), studio);
}

std::optional<Mechanic> mutate_mechanic(Mechanic mechanic, const Studio& studio, Random& random) {
    if (studio.options().win_conditions && random.chance(0.15)) {
        change_goals(mechanic, studio.words(), random);
    } else {
        edit_mechanic(mechanic, any_edit(random), studio, random);
    }
    return if_sensible(std::move(mechanic), studio);
}

std::optional<Mechanic> cross_mechanics(Mechanic mechanic, const Mechanic& donor,
                                        const Studio& studio, Random& random) {
    const std::vector<syntax::Rule> gifts = studio.new_rules(donor);
    if (gifts.empty()) return std::nullopt;
    const std::optional<std::size_t> chosen = any_free_rule(mechanic, studio, random);
    if (chosen && random.chance(0.3)) mechanic = without_rule(std::move(mechanic), *chosen);
    insert_rule(mechanic, random.pick(gifts), random);
    return if_sensible(std::move(mechanic), studio);
}

}  // namespace rulewright::evolve

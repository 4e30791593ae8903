#include "evolve/script/context.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/script/revision.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

bool names_only_visible_objects(const syntax::Rule& rule, const Vocabulary& words) {
    bool is_plain = !rule.random;
    for_each_term(rule, [&](const syntax::Term& term) {
        is_plain &= term.modifier != syntax::Modifier::Random &&
                    term.modifier != syntax::Modifier::RandomDir &&
                    words.visible.contains(lower_case(term.name.text));
    });
    return is_plain;
}

bool holds_rule(const Mechanic& some, const syntax::Statement& statement) {
    const auto* rule = std::get_if<syntax::Rule>(&statement);
    return rule != nullptr && has_rule(some, *rule);
}

bool waits_for_action(const syntax::Rule& rule, const Vocabulary& words) {
    return std::ranges::any_of(mentions_in(rule.left), [&](const Mention& mention) {
        return mention.term.modifier == syntax::Modifier::Action && words.is_player(mention.term);
    });
}

}  // namespace

DesignContext::DesignContext(const puzzlescript::PuzzleScriptGame& game, Original original)
    : game_(game), original_(std::move(original)), tree_(game.tree()), skeleton_(tree_) {
    for (syntax::Object& object : skeleton_.objects) object.sprite.clear();
    skeleton_.sounds.clear();
    skeleton_.screens = {puzzlescript::level_syntax(game.layout(LevelId{}))};
    Diagnostics diagnostics;
    if (!puzzlescript::make_game(tree_, diagnostics))
        throw InputError("rules evolve only in a game with no errors; `check` lists this one's");
    diagnostics.clear();
    (void)puzzlescript::make_game(skeleton_, diagnostics);
    own_warnings_ = diagnostics.size();
    words_ = vocabulary_of(game, palette(), original_.layouts);
    if (words_.nouns.empty()) words_.nouns = {"Player"};
    const auto solid = std::ranges::find_if(game.program().player.objects, [&](ObjectId object) {
        return words_.solids.contains(game.info().objects[index(object)].name);
    });
    first_solid_ = tree_.layers.at(index(game.program().layer_of[index(*solid)])).members.front();

    origin_ = {tree_.rules, tree_.win_conditions};
    const std::vector<syntax::Rule> rules = rules_of(origin_);
    Mechanic locked;
    for (const RuleId id : options().locked) {
        if (index(id) >= rules.size()) {
            throw InputError(fmt::format("there is no rule {} to lock; the game has {}",
                                         index(id) + 1, rules.size()));
        }
        locked.rules.emplace_back(rules[index(id)]);
    }
    for (const MechanicInfo& mechanic : palette().anatomy().mechanics) {
        for (const RuleId id : mechanic.rules) mechanics_.rules.emplace_back(rules[index(id)]);
        for (const RuleId id : mechanic.acting_rules) {
            const syntax::Rule& rule = rules[index(id)];
            acting_.rules.emplace_back(rule);
            if (!has_rule(locked, rule) && names_only_visible_objects(rule, words_))
                changeable_.rules.emplace_back(rule);
        }
    }
    if (!options().from_scratch) return;
    origin_ = without_rules(origin_, [&](const syntax::Statement& statement) {
        return holds_rule(mechanics_, statement) && !holds_rule(locked, statement);
    });
}

Vocabulary DesignContext::words(const Mechanic& mechanic) const {
    Vocabulary words = words_;
    const std::vector<syntax::Word>& solids = layers(mechanic)[solid_layer(mechanic)].members;
    for (const syntax::Object& object : mechanic.additions.objects)
        words.add_piece(object.name.text, std::ranges::count(solids, object.name) > 0);
    for (const syntax::LegendEntry& entry : mechanic.additions.legend) {
        const std::string name = lower_case(entry.name.text);
        words.taken.insert(name);
        for (auto* names : {&words.solids, &words.visible, &words.movable}) {
            const auto is_named = [&](const syntax::Word& word) {
                return names->contains(lower_case(word.text));
            };
            if (std::ranges::all_of(entry.members, is_named)) names->insert(name);
        }
    }
    return words;
}

const std::vector<syntax::Layer>& DesignContext::layers(const Mechanic& mechanic) const {
    return mechanic.additions.layers.empty() ? tree_.layers : mechanic.additions.layers;
}

std::size_t DesignContext::solid_layer(const Mechanic& mechanic) const {
    const std::vector<syntax::Layer>& all = layers(mechanic);
    std::size_t position = all.size() - 1;
    while (position > 0 && all[position].members.front() != first_solid_) --position;
    return position;
}

bool DesignContext::is_new(const syntax::Statement& statement) const {
    return std::holds_alternative<syntax::Rule>(statement) && !holds_rule(origin_, statement);
}

bool DesignContext::is_old_mechanic(const syntax::Statement& statement) const {
    return holds_rule(mechanics_, statement) && !is_new(statement);
}

bool DesignContext::is_old_and_acts(const syntax::Statement& statement) const {
    return holds_rule(acting_, statement) && !is_new(statement);
}

bool DesignContext::may_change(const syntax::Statement& statement) const {
    return holds_rule(changeable_, statement) && !is_new(statement);
}

std::vector<syntax::Rule> DesignContext::invented_rules(const Mechanic& mechanic) const {
    std::vector<syntax::Rule> rules = rules_of(mechanic);
    std::erase_if(rules, [&](const syntax::Rule& rule) {
        return has_rule(origin_, rule) || borrowing_of(rule, mechanic) != nullptr;
    });
    return rules;
}

std::size_t DesignContext::departures(const Mechanic& mechanic) const {
    if (options().from_scratch) return 0;
    const RuleCounts counts = count_changes(mechanic, origin_, words_);
    return counts.dropped + (makes_twists() ? std::max<std::size_t>(counts.made, 1) - 1 : 0);
}

std::unique_ptr<GridGame> DesignContext::compile(const Mechanic& mechanic) const {
    Diagnostics diagnostics;
    auto game = puzzlescript::make_game(install(skeleton_, mechanic), diagnostics);
    return diagnostics.size() > own_warnings_ ? nullptr : std::move(game);
}

syntax::Tree DesignContext::install(const Mechanic& mechanic) const {
    return install(tree_, mechanic);
}

syntax::Tree DesignContext::install(syntax::Tree tree, const Mechanic& mechanic) const {
    const syntax::Tree& additions = mechanic.additions;
    tree.rules = mechanic.rules;
    tree.win_conditions = mechanic.goals;
    tree.layers = layers(mechanic);
    tree.objects.insert(tree.objects.end(), additions.objects.begin(), additions.objects.end());
    for (const syntax::Setting& setting : additions.prelude)
        set_prelude(tree, setting.key.text, setting.value);

    const Vocabulary known = words(mechanic);
    std::set<std::string> names;
    bool needs_action_key = false;
    for (const syntax::Rule& rule : rules_of(mechanic)) {
        if (has_rule(origin_, rule)) continue;
        for_each_term(rule, [&](const syntax::Term& term) { names.insert(term.name.text); });
        const Borrowing* borrowed = borrowing_of(rule, mechanic);
        needs_action_key |=
            waits_for_action(rule, known) && (borrowed == nullptr || borrowed->has_action_key);
    }
    for (const syntax::WinCondition& goal : mechanic.goals)
        names.insert({goal.subject.text, goal.place.value_or(goal.subject).text});
    std::vector<syntax::LegendEntry> own = known.properties;
    own.push_back(known.obstacle);
    std::ranges::copy_if(
        own, std::back_inserter(tree.legend),
        [&](const syntax::LegendEntry& entry) { return names.contains(entry.name.text); });
    tree.legend.insert(tree.legend.end(), additions.legend.begin(), additions.legend.end());
    if (needs_action_key) set_prelude(tree, "noaction", std::nullopt);
    return tree;
}

void set_prelude(syntax::Tree& tree, const std::string& key,
                 const std::optional<std::string>& value) {
    const auto is_it = [&](const syntax::Setting& setting) { return setting.key.text == key; };
    const auto place = std::ranges::find_if(tree.prelude, is_it) - tree.prelude.begin();
    std::erase_if(tree.prelude, is_it);
    if (value) tree.prelude.insert(tree.prelude.begin() + place, {{key}, *value});
}

}  // namespace rulewright::evolve

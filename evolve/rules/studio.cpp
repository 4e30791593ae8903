#include "evolve/rules/studio.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/rules/revision.hpp"

namespace rulewright::evolve {
namespace {

constexpr std::size_t levels_chosen_by_default = 6;

bool draws_on_chance(const syntax::Rule& rule) {
    bool draws = rule.random;
    for_each_term(rule, [&](const syntax::Term& term) {
        draws |= term.modifier == syntax::Modifier::Random ||
                 term.modifier == syntax::Modifier::RandomDir;
    });
    return draws;
}

std::vector<Layout> chosen_layouts(const GridGame& game, const std::vector<LevelId>& levels) {
    std::vector<Layout> layouts;
    for (const LevelId level : levels) layouts.push_back(game.layout(level));
    if (!levels.empty()) return layouts;
    layouts = layouts_of(game);
    std::ranges::stable_sort(layouts, {}, [](const Layout& layout) { return layout.size.area(); });
    layouts.resize(std::min(layouts.size(), levels_chosen_by_default));
    return layouts;
}

Mechanic locked_rules(const Mechanic& original, const std::vector<RuleId>& locked) {
    const std::vector<syntax::Rule> rules = rules_of(original);
    Mechanic chosen;
    for (const RuleId id : locked) {
        if (index(id) >= rules.size()) {
            throw InputError(fmt::format("there is no rule {} to lock; the game has {}",
                                         index(id) + 1, rules.size()));
        }
        if (draws_on_chance(rules[index(id)])) {
            throw InputError(fmt::format(
                "rule {} cannot be locked: it draws on chance, which leaves nothing to prove",
                index(id) + 1));
        }
        chosen.rules.emplace_back(rules[index(id)]);
    }
    return chosen;
}

}  // namespace

Studio::Studio(const puzzlescript::PuzzleScriptGame& game, const RuleOptions& options,
               Purpose purpose)
    : game_(game),
      options_(options),
      purpose_(purpose),
      palette_(game, layouts_of(game)),
      layouts_(chosen_layouts(game, options.levels)),
      skeleton_(game.tree()) {
    Diagnostics diagnostics;
    if (!puzzlescript::make_game(skeleton_, diagnostics)) {
        throw InputError("rules evolve only in a game with no errors; `check` lists this one's");
    }
    own_warnings_ = diagnostics.size();
    words_ = vocabulary_of(game, palette_);
    if (words_.nouns.empty()) throw InputError("the levels hold nothing to make rules about");

    const Mechanic original{skeleton_.rules, skeleton_.win_conditions};
    locked_ = locked_rules(original, options.locked);
    origin_ = without_rules(original, [&](const syntax::Statement& statement) {
        return is_free(statement) &&
               (options.from_scratch || draws_on_chance(std::get<syntax::Rule>(statement)));
    });
    if (varies()) {
        options_.gates.levels =
            std::min(options.gates.levels, static_cast<double>(layouts_.size()));
    }
    for (syntax::Object& object : skeleton_.objects) object.sprite.clear();
    skeleton_.sounds.clear();
    skeleton_.screens = {puzzlescript::level_syntax(layouts_.front())};
}

Settings Studio::settings() const {
    Settings settings = settings_of(options_.weights, options_.gates);
    settings["game"] = fingerprint(game_);
    settings["levels"] = fingerprint(*game_.with_levels(layouts_));
    settings["from-scratch"] = options_.from_scratch ? "on" : "off";
    settings["win-conditions"] = options_.win_conditions ? "on" : "off";
    std::string& locked = settings["lock"];
    for (const RuleId id : options_.locked) locked += fmt::format("{} ", index(id) + 1);
    return settings;
}

bool Studio::is_new(const syntax::Statement& statement) const {
    const auto* rule = std::get_if<syntax::Rule>(&statement);
    return rule != nullptr && !has_rule(origin_, *rule);
}

bool Studio::is_free(const syntax::Statement& statement) const {
    const auto* rule = std::get_if<syntax::Rule>(&statement);
    return rule != nullptr && !has_rule(locked_, *rule);
}

bool Studio::must_earn_its_place(const syntax::Statement& statement) const {
    return varies() ? is_new(statement) : is_free(statement);
}

std::vector<syntax::Rule> Studio::new_rules(const Mechanic& mechanic) const {
    std::vector<syntax::Rule> rules;
    for (const syntax::Statement& statement : mechanic.rules) {
        if (is_new(statement)) rules.push_back(std::get<syntax::Rule>(statement));
    }
    return rules;
}

double Studio::departures(const Mechanic& mechanic) const {
    if (!varies() || options_.from_scratch) return 0;
    return static_cast<double>(count_departures(mechanic, origin_, words_));
}

std::unique_ptr<GridGame> Studio::compile(const Mechanic& mechanic) const {
    Diagnostics diagnostics;
    auto game = puzzlescript::make_game(install(skeleton_, mechanic), diagnostics);
    return diagnostics.size() > own_warnings_ ? nullptr : std::move(game);
}

syntax::Tree Studio::dress(const Mechanic& mechanic) const {
    return install(game_.tree(), mechanic);
}

syntax::Tree Studio::install(syntax::Tree tree, const Mechanic& mechanic) const {
    tree.rules = mechanic.rules;
    tree.win_conditions = mechanic.goals;
    bool names_obstacle = false;
    bool acts = false;
    for (const syntax::Rule& rule : rules_of(mechanic)) {
        for_each_term(rule, [&](const syntax::Term& term) {
            names_obstacle |= term.name == words_.obstacle.name;
            acts |= term.modifier == syntax::Modifier::Action;
        });
    }
    if (names_obstacle) tree.legend.push_back(words_.obstacle);
    // An action key that no rule heeds would be a way to wait that the player is never told of.
    set_prelude(tree, "noaction", acts ? std::nullopt : std::optional(""));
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

#include "evolve/script/recall.hpp"

#include <algorithm>

#include "evolve/script/wording.hpp"
#include "grammar/puzzlescript/printer.hpp"

namespace rulewright::evolve {

std::vector<ExplainedRule> recall_new_rules(const puzzlescript::PuzzleScriptGame& game,
                                            std::span<const Design> designs) {
    Mechanic made;
    for (const Design& design : designs) {
        const Mechanic& mechanic = design.mechanic;
        for (const Borrowing& borrowed : mechanic.borrowed)
            made.rules.insert(made.rules.end(), borrowed.rules.begin(), borrowed.rules.end());
        for (const DesignLevel& level : design.levels) {
            for (const std::size_t position : level.needs) {
                if (position < mechanic.rules.size())
                    made.rules.push_back(mechanic.rules[position]);
            }
        }
    }
    std::vector<syntax::Rule> rules = rules_of({game.tree().rules});
    std::erase_if(rules, [&](const syntax::Rule& rule) { return !has_rule(made, rule); });
    if (rules.empty()) return {};
    const Vocabulary words = vocabulary_of(game, Palette(game, layouts_of(game), game.anatomy()));
    std::vector<ExplainedRule> lines;
    for (const syntax::Rule& rule : rules)
        lines.push_back({puzzlescript::print(rule), sentence_for(rule, words), Standing::New});
    return lines;
}

std::string recall_introduction(const ExplainedRule& rule, std::span<const Design> designs) {
    const auto is_it = [&](const syntax::Rule& one) {
        return puzzlescript::print(one) == rule.text;
    };
    for (const Design& design : designs) {
        for (const Borrowing& borrowed : design.mechanic.borrowed) {
            if (std::ranges::any_of(borrowed.rules, is_it)) return borrowed.message;
        }
    }
    return "";
}

}  // namespace rulewright::evolve

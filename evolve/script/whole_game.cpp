#include "evolve/script/whole_game.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "evolve/script/revision.hpp"
#include "evolve/script/wording.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

std::string by(const std::string& author) {
    return author.empty() || author.starts_with("Rulewright") ? "" : " by " + author;
}

std::string source_of(const Borrowing& borrowed) {
    return (borrowed.title.empty() ? "an untitled game" : borrowed.title) + by(borrowed.author);
}

std::string credit(const GameInfo& original, const Mechanic& mechanic) {
    std::string text = "Rulewright";
    if (!original.title.empty()) text += ", after " + original.title;
    text += by(original.author);
    for (const Borrowing& borrowed : mechanic.borrowed) {
        if (!by(borrowed.author).empty()) text += ", with rules from " + source_of(borrowed);
    }
    return text;
}

/// One line for each borrowed mechanic, invented rule and new win condition.
std::vector<std::string> introductions(const Mechanic& mechanic, const DesignContext& context) {
    const Vocabulary words = context.words(mechanic);
    std::vector<std::string> lines;
    for (const Borrowing& borrowed : mechanic.borrowed) {
        // Describe the rule with the shortest sentence, among those that have a visible effect.
        const syntax::Rule& plainest =
            *std::ranges::min_element(borrowed.rules, {}, [&](const syntax::Rule& rule) {
                return std::pair(changes_of(rule, words).empty(), sentence_for(rule, words).size());
            });
        lines.push_back(borrowed.message.empty() ? sentence_for(plainest, words)
                                                 : borrowed.message);
    }
    for (const syntax::Rule& rule : context.invented_rules(mechanic))
        lines.push_back(sentence_for(rule, words));
    for (const syntax::WinCondition& goal : mechanic.goals) {
        if (std::ranges::count(context.origin().goals, goal) == 0)
            lines.push_back(sentence_for(goal, words));
    }
    return lines;
}

/// Evolution added a glyph for everything that it might place. The result keeps only those that its
/// levels use.
void drop_unused_glyphs(syntax::Tree& tree, const Design& design) {
    std::erase_if(tree.legend, [&](const syntax::LegendEntry& entry) {
        if (entry.kind != syntax::LegendKind::Aggregate ||
            std::ranges::count(design.mechanic.additions.legend, entry) == 0)
            return false;
        const Glyph glyph = to_code_points(lower_case(entry.name.text)).front();
        return std::ranges::none_of(design.levels, [&](const DesignLevel& level) {
            return level.layout.glyphs.find(glyph) != std::u32string::npos;
        });
    });
}

}  // namespace

Result make_playable_game(const Design& design, const std::string& title,
                          const DesignContext& context) {
    const Mechanic& mechanic = design.mechanic;
    const puzzlescript::PuzzleScriptGame& original = context.game();
    Result result{.design = design,
                  .rules = explain(mechanic, {context.tree().rules, context.tree().win_conditions},
                                   context.words(mechanic))};
    for (ExplainedRule& line : result.rules) {
        if (line.standing == Standing::New || line.standing == Standing::Changed)
            line.origin = "invented";
        for (const Borrowing& borrowed : mechanic.borrowed) {
            const auto is_it = [&](const syntax::Rule& rule) {
                return puzzlescript::print(rule) == line.text;
            };
            if (line.standing != Standing::Kept && std::ranges::any_of(borrowed.rules, is_it))
                line.origin = "borrowed from " + source_of(borrowed);
        }
    }

    syntax::Tree tree = context.install(mechanic);
    set_prelude(tree, "title", title);
    set_prelude(tree, "author", credit(original.info(), mechanic));
    drop_unused_glyphs(tree, design);
    // The author's opening messages stay, since they explain rules that the game still has.
    const auto first_level = std::ranges::find_if(tree.screens, [](const syntax::Screen& screen) {
        return std::holds_alternative<syntax::Level>(screen);
    });
    tree.screens.erase(context.options().from_scratch ? tree.screens.begin() : first_level,
                       tree.screens.end());
    for (const std::string& line : introductions(mechanic, context))
        tree.screens.emplace_back(syntax::Message{{line}});
    // Compile the game with its new legend first, since writing out a level needs the new glyphs.
    syntax::Tree with_own_levels = tree;
    with_own_levels.screens = context.tree().screens;
    const auto speller = original.revised(with_own_levels);
    if (!speller) return result;
    for (const DesignLevel& level : design.levels)
        tree.screens.emplace_back(speller->written_level(level.layout));
    auto game = original.revised(tree);
    if (game && !game->program().switches.no_action && original.program().switches.no_action)
        result.rules.push_back({"noaction", "There is no action key.", Standing::Dropped});
    result.game = std::move(game);
    return result;
}

}  // namespace rulewright::evolve

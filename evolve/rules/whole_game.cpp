#include "evolve/rules/whole_game.hpp"

#include <algorithm>

#include "evolve/rules/revision.hpp"
#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::evolve {
namespace {

std::string credit(const GameInfo& original) {
    std::string author = "Rulewright";
    if (!original.title.empty()) author += ", after " + original.title;
    const bool has_author = !original.author.empty() && !original.author.starts_with("Rulewright");
    return has_author ? author + " by " + original.author : author;
}

/// "No Coin" holds for ever in a game that has come to have no coins, and would only puzzle.
void drop_empty_goals(Design& design, const Studio& studio) {
    Diagnostics diagnostics;
    const auto game = puzzlescript::make_game(studio.dress(design.mechanic), diagnostics);
    const puzzlescript::Program& program = game->program();
    std::set<ObjectId> possible{program.background};
    const auto allow = [&](const auto& objects) {
        possible.insert(objects.begin(), objects.end());
    };
    for (const DesignLevel& level : design.levels) {
        for (const Glyph glyph : level.layout.glyphs) allow(studio.palette().objects(glyph));
    }
    for_each_rule(program, [&](const auto& /*group*/, const puzzlescript::Rule& rule) {
        puzzlescript::for_each_cell(
            rule.patterns, [&](const puzzlescript::CellRule& cell) { allow(cell.edit.add); });
    });
    std::vector<syntax::WinCondition> kept;
    for (std::size_t i = 0; i < program.win_conditions.size(); ++i) {
        const Goal& goal = program.win_conditions[i];
        const auto is_possible = [&](ObjectId object) { return possible.contains(object); };
        if (goal.quantifier == Quantifier::Some ||
            std::ranges::any_of(goal.subject.objects, is_possible))
            kept.push_back(design.mechanic.goals[i]);
    }
    // With no condition at all, nothing would win.
    if (!kept.empty()) design.mechanic.goals = kept;
}

}  // namespace

Result make_whole(Design design, const std::string& title, const Studio& studio) {
    if (!studio.varies()) drop_empty_goals(design, studio);
    const syntax::Tree original = studio.game().tree();
    Result result{.design = design,
                  .rules = explain(design.mechanic, {original.rules, original.win_conditions},
                                   studio.words())};
    syntax::Tree tree = studio.dress(design.mechanic);
    set_prelude(tree, "title", title);
    set_prelude(tree, "author", credit(studio.game().info()));
    set_prelude(tree, "homepage", std::nullopt);
    tree.screens.clear();
    if (studio.varies()) {
        for (const std::string& opening : studio.game().messages_before(LevelId{}))
            tree.screens.emplace_back(syntax::Message{{opening}});
    }
    for (const ExplainedRule& rule : result.rules) {
        // Whoever plays a variation knows the original.
        if (!rule.is_in_force() || (studio.varies() && rule.standing == Standing::Kept)) continue;
        tree.screens.emplace_back(syntax::Message{{rule.sentence}});
    }
    for (const DesignLevel& level : design.levels)
        tree.screens.emplace_back(puzzlescript::level_syntax(level.layout));
    Diagnostics diagnostics;
    auto game = puzzlescript::make_game(std::move(tree), diagnostics);
    if (game && !game->program().switches.no_action && studio.game().program().switches.no_action)
        result.rules.push_back({"noaction", "There is no action key.", Standing::Dropped});
    result.game = std::move(game);
    return result;
}

}  // namespace rulewright::evolve

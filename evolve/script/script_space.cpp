// Rule evolution for PuzzleScript.

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>

#include "evolve/script/mechanic_edits.hpp"
#include "evolve/script/revision.hpp"
#include "evolve/script/titles.hpp"
#include "evolve/script/whole_game.hpp"
#include "grammar/puzzlescript/printer.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/dictionary.hpp"

namespace rulewright::evolve {
namespace {

/// A borrowed mechanic counts as this many words, however many rules it has, since it is one idea
/// to learn.
constexpr double words_for_a_borrowing = 6;

/// How much a rule gives a player to learn. Each name counts once. Three more are added for the
/// rule and for each surprise in it, such as a second effect, a sideways motion or an effect that
/// no move triggers.
double count_words(const syntax::Rule& rule, const Vocabulary& words) {
    const std::set<std::string> traits = traits_of(rule, words);
    std::size_t surprises =
        std::max<std::size_t>(1, changes_of(rule, words).size()) - 1 + rule.directions.size();
    for (const char* odd : {"deflect", "drift", "steer", "early", "late", "again"})
        surprises += traits.count(odd);
    for (const syntax::Bracket& cells : rule.left)
        surprises += static_cast<std::size_t>(std::ranges::count(cells, syntax::Cell{}));
    return static_cast<double>(3 * (1 + surprises) + mentions_in(rule.left).size() +
                               mentions_in(rule.right).size());
}

bool names_a_direction(const syntax::Rule& rule) {
    bool names_one = !rule.directions.empty();
    for_each_term(rule, [&](const syntax::Term& term) {
        names_one |=
            term.modifier >= syntax::Modifier::Up && term.modifier <= syntax::Modifier::Vertical;
    });
    return names_one;
}

class ScriptSpace final : public RuleSpace {
public:
    ScriptSpace(const puzzlescript::PuzzleScriptGame& game, const Original& original)
        : context_(game, original),
          lenders_(lenders_for(original.options)),
          origin_(context_.compile(context_.origin())) {}

    [[nodiscard]] Judged<Mechanic> propose(const Mechanic* parent, Random& random) const override {
        return twist(parent, context_, lenders_, random);
    }

    [[nodiscard]] Judged<CompiledMechanic> build(const Mechanic& mechanic) const override {
        CompiledMechanic compiled{{context_.compile(mechanic), origin_}, context_.original().style};
        if (!compiled.subject.game) return Gate::Compiles;
        if (!mechanic.additions.objects.empty()) {
            compiled.subject.baseline = context_.compile(
                {context_.origin().rules, context_.origin().goals, mechanic.additions});
            compiled.style = style_with(mechanic);
        }
        if (!compiled.subject.baseline || !compiled.style) return Gate::Compiles;
        sort_rules(mechanic, compiled);
        return compiled;
    }

    [[nodiscard]] MechanicSummary summarise(const Mechanic& mechanic) const override {
        const Vocabulary words = context_.words(mechanic);
        const std::vector<syntax::Rule> invented = context_.invented_rules(mechanic);
        MechanicSummary summary{
            .words = words_for_a_borrowing * static_cast<double>(mechanic.borrowed.size()),
            .departures = static_cast<double>(context_.departures(mechanic)),
            .effects = new_effects(mechanic, context_.origin(), words)};
        std::set<std::string> traits;
        for (const syntax::Rule& rule : invented) {
            traits.merge(traits_of(rule, words));
            summary.words += count_words(rule, words);
        }
        for (const Borrowing& borrowed : mechanic.borrowed) {
            std::string name = borrowed.name;
            std::ranges::replace(name, ' ', '-');
            traits.insert(name);
        }
        if (mechanic.goals != context_.origin().goals) traits.insert("goal");
        summary.niche = fmt::format("{}", fmt::join(traits, " "));
        const std::vector<Change> changes =
            invented.empty() ? std::vector<Change>() : changes_of(invented.front(), words);
        if (!changes.empty())
            summary.niche += ", on " + lower_case(changes.back().after.term.name.text);
        // Mechanics of several rules get their own niche, or they would displace the single rule
        // that shows the same idea plainly.
        if (invented.size() > 1) summary.niche += ", in several rules";

        std::string text;
        for (const syntax::Statement& statement : mechanic.rules) {
            if (context_.is_new(statement)) text += puzzlescript::print(statement);
        }
        for (const syntax::WinCondition& goal : mechanic.goals) text += puzzlescript::print(goal);
        summary.behaviour = Random(text).next();
        return summary;
    }

    [[nodiscard]] Result publish(const Design& design,
                                 std::span<const Result> earlier) const override {
        std::set<std::string> taken;
        for (const Result& result : earlier) taken.insert(result.game->info().title);
        return make_playable_game(design, title_for(design, context_, taken), context_);
    }

private:
    /// Learns the style again for a mechanic with new objects. They shift the ids of other objects,
    /// and have roles and habits of their own.
    [[nodiscard]] std::shared_ptr<const LevelStyle> style_with(const Mechanic& mechanic) const {
        syntax::Tree tree = context_.install(mechanic);
        tree.screens.insert(tree.screens.end(), mechanic.additions.screens.begin(),
                            mechanic.additions.screens.end());
        const auto game = context_.game().revised(tree);
        return game ? std::make_shared<const LevelStyle>(*game, layouts_of(*game), game->anatomy())
                    : nullptr;
    }

    /// Sorts the rules into old and new ones. A level must need each borrowed mechanic, and each
    /// invented rule.
    void sort_rules(const Mechanic& mechanic, CompiledMechanic& compiled) const {
        RulesUnderTest& subject = compiled.subject;
        const puzzlescript::Dictionary dictionary(subject.game->as_puzzlescript()->tree(),
                                                  subject.game->as_puzzlescript()->program());
        const Anatomy& anatomy = compiled.style->anatomy();
        std::map<const Borrowing*, std::vector<RuleId>> borrowed;
        std::set<ObjectId> kinds;
        std::size_t rules = 0;
        for (std::size_t position = 0; position < mechanic.rules.size(); ++position) {
            const auto* rule = std::get_if<syntax::Rule>(&mechanic.rules[position]);
            if (rule == nullptr) continue;
            const auto id = make_id<RuleId>(rules++);
            if (context_.is_old_and_acts(*rule)) subject.old_rules.push_back(id);
            if (!context_.is_new(*rule)) continue;
            subject.has_directions |= names_a_direction(*rule);
            for (const Mention& mention : mentions_in(rule->left)) {
                const std::vector<ObjectId>& objects = dictionary[mention.term.name.text].objects;
                if (is_present(mention.term) && !objects.empty())
                    kinds.insert(anatomy[objects.front()].kind);
            }
            if (const Borrowing* source = borrowing_of(*rule, mechanic)) {
                if (mechanic.additions.objects.empty() || acts(id, anatomy))
                    borrowed[source].push_back(id);
            } else {
                subject.mechanics.push_back({id});
                compiled.invented.emplace_back(position, id);
            }
        }
        for (auto& [source, acting] : borrowed) subject.mechanics.push_back(std::move(acting));
        for (const syntax::Object& object : mechanic.additions.objects)
            kinds.insert(anatomy[dictionary[object.name.text].objects.front()].kind);
        std::ranges::copy_if(kinds, std::back_inserter(compiled.kinds), [&](ObjectId kind) {
            return anatomy[kind].role == Role::Piece || anatomy[kind].role == Role::Goal;
        });
    }

    [[nodiscard]] static bool acts(RuleId rule, const Anatomy& anatomy) {
        return std::ranges::any_of(anatomy.mechanics, [&](const MechanicInfo& mechanic) {
            return std::ranges::count(mechanic.acting_rules, rule) > 0;
        });
    }

    DesignContext context_;
    std::vector<Lender> lenders_;
    std::shared_ptr<const GridGame> origin_;
};

}  // namespace

std::unique_ptr<RuleSpace> script_rule_space(const Original& original) {
    const puzzlescript::PuzzleScriptGame* script = original.game.as_puzzlescript();
    return script != nullptr ? std::make_unique<ScriptSpace>(*script, original) : nullptr;
}

}  // namespace rulewright::evolve

#include "evolve/script/mechanic_edits.hpp"

#include <algorithm>
#include <array>

#include "evolve/mutations.hpp"
#include "evolve/script/additions.hpp"
#include "evolve/script/graft.hpp"
#include "evolve/script/revision.hpp"
#include "evolve/script/rule_edits.hpp"

namespace rulewright::evolve {
namespace {

/// Each edit returns whether it could be made.
class MechanicEditor {
public:
    MechanicEditor(Mechanic& mechanic, const DesignContext& context, Random& random)
        : mechanic_(mechanic), rules_(mechanic.rules), context_(context), random_(random) {}

    bool apply(MechanicEdit edit, std::span<const Lender> lenders) {
        switch (edit) {
            case MechanicEdit::Borrow: return !lenders.empty() && borrow(random_.pick(lenders));
            case MechanicEdit::AddRule:
                return insert({invent_rule(context_.words(mechanic_), random_)});
            case MechanicEdit::AddObject: return add_object();
            case MechanicEdit::AddVariant: return vary_rule(true);
            case MechanicEdit::ChangeRule: return vary_rule(false);
            case MechanicEdit::DropRule: return drop_rule();
            case MechanicEdit::JoinGroup: return join_group();
            case MechanicEdit::Loop: return loop();
            case MechanicEdit::ChangeGoals: return change_goals();
        }
        return false;
    }

private:
    template <class Test>
    std::optional<std::size_t> any_rule(Test test) {
        std::vector<std::size_t> positions;
        for (std::size_t position = 0; position < rules_.size(); ++position) {
            if (test(rules_[position])) positions.push_back(position);
        }
        return positions.empty() ? std::nullopt : std::optional(random_.pick(positions));
    }

    std::optional<std::size_t> any_new_rule() {
        return any_rule([&](const syntax::Statement& one) { return context_.is_new(one); });
    }

    /// Picks a rule to change: usually a new one if there is any, and otherwise one of the author's
    /// that may change.
    std::optional<std::size_t> any_free_rule() {
        const std::optional<std::size_t> fresh = any_new_rule();
        return fresh && random_.chance(0.8) ? fresh : any_rule([&](const syntax::Statement& one) {
            return context_.may_change(one);
        });
    }

    /// Inserts the statements before or after all of the rules that matter. That splits none of the
    /// author's mechanics, and later decoration still sees their effects.
    bool insert(const std::vector<syntax::Statement>& statements) {
        const auto matters = [&](const syntax::Statement& one) {
            return context_.is_old_mechanic(one) || context_.is_new(one);
        };
        const auto* lone =
            statements.size() == 1 ? std::get_if<syntax::Rule>(&statements.front()) : nullptr;
        const bool goes_first = random_.chance(lone != nullptr && !lone->late ? 0.5 : 0.2);
        std::size_t place = 0;
        std::size_t last_gap = 0;
        bool in_loop = false;
        bool is_wanted = false;
        for (std::size_t position = 0; position <= rules_.size(); ++position) {
            const auto* rule =
                position < rules_.size() ? std::get_if<syntax::Rule>(&rules_[position]) : nullptr;
            if (!in_loop && (rule == nullptr || !rule->joins_group)) {
                last_gap = position;
                if (std::exchange(is_wanted, false)) place = position;
            }
            if (position == rules_.size()) break;
            if (rule == nullptr) in_loop = std::get<syntax::LoopMark>(rules_[position]).starts;
            is_wanted |= matters(rules_[position]);
            if (is_wanted && goes_first) {
                place = last_gap;
                break;
            }
        }
        rules_.insert(rules_.begin() + static_cast<std::ptrdiff_t>(place), statements.begin(),
                      statements.end());
        return !statements.empty();
    }

    bool borrow(const Lender& lender) {
        const auto is_from_it = [&](const Borrowing& borrowed) {
            return borrowed.title == lender.game->info().title;
        };
        if (lender.is_stock && std::ranges::any_of(mechanic_.borrowed, is_from_it)) return false;
        return insert(graft(lender, mechanic_, context_, random_));
    }

    bool add_object() {
        if (context_.makes_twists()) return false;
        const std::optional<std::string> name = invent_object(mechanic_, context_, random_);
        if (!name) return false;
        Vocabulary words = context_.words(mechanic_);
        words.nouns.insert(words.nouns.end(), words.nouns.size(), *name);
        const syntax::Rule rule = invent_rule(words, random_);
        bool names_it = false;
        for_each_term(rule, [&](const syntax::Term& term) { names_it |= term.name.text == *name; });
        return names_it && insert({rule});
    }

    /// Mutates a rule. With `keeps_it` the result is added beside the original, as it always is for
    /// the author's rules in a new game.
    bool vary_rule(bool keeps_it) {
        const std::optional<std::size_t> chosen = any_free_rule();
        if (!chosen) return false;
        syntax::Rule rule = mutate_rule(std::get<syntax::Rule>(rules_[*chosen]),
                                        context_.words(mechanic_), random_);
        if (keeps_it || (!context_.makes_twists() && !context_.is_new(rules_[*chosen]))) {
            rule.joins_group = false;
            return insert({rule});
        }
        rules_[*chosen] = std::move(rule);
        return true;
    }

    bool drop_rule() {
        const std::optional<std::size_t> chosen = any_free_rule();
        if (chosen) mechanic_ = without_rule(std::move(mechanic_), *chosen);
        return chosen.has_value();
    }

    /// Toggles the `+` that groups a new rule with the one before it, so that each can trigger the
    /// other again.
    bool join_group() {
        const std::optional<std::size_t> chosen = any_new_rule();
        if (!chosen || *chosen == 0) return false;
        auto& rule = std::get<syntax::Rule>(rules_[*chosen]);
        const auto* before = std::get_if<syntax::Rule>(&rules_[*chosen - 1]);
        if (before == nullptr || before->late != rule.late) return false;
        rule.joins_group = !rule.joins_group;
        return true;
    }

    /// Puts a loop around a new rule and the one before it.
    bool loop() {
        const std::optional<std::size_t> chosen = any_new_rule();
        if (!chosen || *chosen == 0 || context_.makes_twists()) return false;
        rules_.emplace(rules_.begin() + static_cast<std::ptrdiff_t>(*chosen + 1),
                       syntax::LoopMark{false});
        rules_.emplace(rules_.begin() + static_cast<std::ptrdiff_t>(*chosen - 1),
                       syntax::LoopMark{true});
        return true;
    }

    bool change_goals() {
        using syntax::Quantifier;
        if (!context_.options().win_conditions) return false;
        const Vocabulary words = context_.words(mechanic_);
        const auto name = [&] {
            return syntax::Word{random_.chance(0.2) ? "Player" : random_.pick(words.nouns)};
        };
        constexpr std::array quantifiers{Quantifier::All, Quantifier::No, Quantifier::Some};
        syntax::WinCondition goal{random_.pick(quantifiers), name()};
        if (goal.quantifier != Quantifier::No || random_.chance(0.3)) goal.place = name();
        std::vector<syntax::WinCondition>& goals = mechanic_.goals;
        if (goals.empty() || (goals.size() == 1 && random_.chance(0.3))) {
            goals.push_back(goal);
        } else {
            random_.pick(goals) = goal;
        }
        return goal.place != goal.subject &&
               (any_new_rule() || insert({invent_rule(words, random_)}));
    }

    Mechanic& mechanic_;
    std::vector<syntax::Statement>& rules_;
    const DesignContext& context_;
    Random& random_;
};

}  // namespace

Judged<Mechanic> twist(const Mechanic* parent, const DesignContext& context,
                       std::span<const Lender> lenders, Random& random) {
    Mechanic mechanic = parent != nullptr ? *parent : context.origin();
    const bool must_borrow = !context.options().borrow.empty();
    MechanicEditor editor(mechanic, context, random);
    const MechanicEdit edit = parent != nullptr ? choose(later_edits, random)
                              : must_borrow     ? MechanicEdit::Borrow
                                                : choose(first_edits, random);
    if (!editor.apply(edit, lenders)) return Gate::Compiles;
    // Sometimes edit a borrowed mechanic at once, since as it stands it may not work or may add
    // nothing.
    if (must_borrow && parent == nullptr && random.chance(0.2))
        editor.apply(MechanicEdit::ChangeRule, lenders);
    const std::optional<Gate> gate = failed_gate_of(mechanic, context);
    return gate ? Judged<Mechanic>(*gate) : std::move(mechanic);
}

std::optional<Gate> failed_gate_of(const Mechanic& mechanic, const DesignContext& context) {
    const std::vector<syntax::Rule> invented = context.invented_rules(mechanic);
    const Gates& gates = context.options().gates;
    const Vocabulary words = context.words(mechanic);
    const auto is_sound = [&](const syntax::Rule& rule) { return is_sensible(rule, words); };
    if (std::ranges::none_of(mechanic.rules,
                             [&](const auto& one) { return context.is_new(one); }) ||
        !std::ranges::all_of(invented, is_sound))
        return Gate::Compiles;
    if (static_cast<double>(invented.size() + mechanic.borrowed.size()) > gates.rules ||
        static_cast<double>(context.departures(mechanic)) > gates.departures)
        return Gate::Departures;
    // An effect that the author's rules or the lender's already had does not count as cheating.
    std::set<std::string> known;
    for (const syntax::Rule& rule : rules_of(context.origin())) {
        if (!has_rule(mechanic, rule)) known.merge(effects_of(rule, words));
    }
    for (const Borrowing& borrowed : mechanic.borrowed) {
        for (const syntax::Rule& rule : borrowed.rules) known.merge(effects_of(rule, words));
    }
    const auto cheats = [&](const syntax::Rule& rule) { return is_cheat(rule, words, known); };
    return std::ranges::any_of(invented, cheats) ? std::optional(Gate::Cheat) : std::nullopt;
}

}  // namespace rulewright::evolve

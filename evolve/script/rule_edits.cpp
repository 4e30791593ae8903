#include "evolve/script/rule_edits.hpp"

#include <algorithm>
#include <array>

#include "evolve/mutations.hpp"
#include "evolve/script/changes.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

using syntax::Modifier;
using syntax::Term;

constexpr std::size_t most_cells = 4;

Modifier mirrored(Modifier modifier) {
    switch (modifier) {
        case Modifier::Forward: return Modifier::Backward;
        case Modifier::Backward: return Modifier::Forward;
        case Modifier::TurnLeft: return Modifier::TurnRight;
        case Modifier::TurnRight: return Modifier::TurnLeft;
        default: return modifier;
    }
}

/// Edits one bracket of a rule, keeping its two sides in step.
class RuleEditor {
public:
    RuleEditor(syntax::Rule& rule, const Vocabulary& words, Random& random)
        : rule_(rule),
          words_(words),
          random_(random),
          bracket_(random.below(rule.left.size())),
          left_(rule.left[bracket_]),
          right_(rule.right[bracket_]) {}

    void add_effect() {
        switch (choose(rule_effects, random_)) {
            case RuleEffect::SetMotion: return set_motion();
            case RuleEffect::SwapCells: return swap_cells();
            case RuleEffect::Relocate: return relocate();
            case RuleEffect::Transform: return transform();
            case RuleEffect::Destroy: return destroy();
            case RuleEffect::Create: return right_[any_cell()].terms.push_back(noun());
        }
    }

    /// Makes one random edit. The editor must not be used afterwards, since adding a bracket
    /// invalidates its references.
    void mutate() {
        switch (choose(rule_edits, random_)) {
            case RuleEdit::AddEffect: return add_effect();
            case RuleEdit::UndoEffect: return undo_effect();
            case RuleEdit::Rename: return rename();
            case RuleEdit::AddCondition: return add_condition();
            case RuleEdit::DropName: return drop_name();
            case RuleEdit::AddCell: return add_cell();
            case RuleEdit::DropCell: return drop_cell();
            case RuleEdit::AddBracket: return add_bracket();
            case RuleEdit::RequireMotion: return require_motion();
            case RuleEdit::SetDirection: return set_direction();
            case RuleEdit::ChangeTrigger: return change_trigger();
            case RuleEdit::SwapSides: return std::swap(left_, right_);
            case RuleEdit::ToggleAgain: return toggle_again();
            case RuleEdit::ToggleLate: rule_.late = !rule_.late; return;
            case RuleEdit::ToggleRigid: rule_.rigid = !rule_.rigid && !rule_.late; return;
        }
    }

    /// Adds a second bracket, for an object anywhere on the board. It may move when the actor does,
    /// or swap places with a cell of the first bracket.
    void add_bracket() {
        if (rule_.left.size() > 1) return;
        const Term thing = noun();
        syntax::Cell after{{thing}};
        if (random_.chance(0.5))
            after.terms.front().modifier =
                random_.chance(0.5) ? Modifier::Forward : Modifier::Backward;
        if (random_.chance(0.3)) std::swap(after, right_[any_cell()]);
        rule_.left.push_back({{{thing}}});
        rule_.right.push_back({after});
    }

    void add_cell() {
        if (left_.size() >= most_cells) return;
        const auto place = static_cast<std::ptrdiff_t>(
            random_.chance(0.6) ? left_.size() : random_.below(left_.size() + 1));
        const bool inside = place > 0 && place < std::ssize(left_);
        syntax::Cell cell{.ellipsis = inside && random_.chance(0.7)};
        if (!cell.ellipsis && random_.chance(0.75)) cell.terms = {noun()};
        left_.insert(left_.begin() + place, cell);
        right_.insert(right_.begin() + place, cell);
    }

    void add_condition() {
        const std::size_t cell = any_cell();
        const Term condition = noun(random_.chance(0.5) ? Modifier::No : Modifier::None);
        left_[cell].terms.push_back(condition);
        right_[cell].terms.push_back(condition);
    }

    void set_direction() {
        constexpr std::array choices{Modifier::Horizontal, Modifier::Vertical, Modifier::Up,
                                     Modifier::Down};
        if (rule_.directions.empty()) {
            rule_.directions = {random_.pick(choices)};
        } else {
            rule_.directions.clear();
        }
    }

    void toggle_again() {
        const syntax::Command again{syntax::CommandKind::Again};
        if (std::erase(rule_.commands, again) == 0)
            rule_.commands.insert(rule_.commands.begin(), again);
    }

private:
    Term noun(Modifier modifier = Modifier::None) {
        return {modifier, {random_.pick(words_.nouns)}};
    }

    std::size_t any_cell() {
        const std::size_t cell = random_.below(left_.size());
        return left_[cell].ellipsis ? 0 : cell;
    }

    /// Picks a term. The player is chosen less often, since rules about other objects are more
    /// varied.
    Term* any_term(syntax::Bracket& side) {
        std::vector<Term*> terms;
        for (syntax::Cell& cell : side) {
            for (Term& term : cell.terms) {
                if (is_present(term))
                    terms.insert(terms.end(), words_.is_player(term) ? 1 : 3, &term);
            }
        }
        return terms.empty() ? nullptr : random_.pick(terms);
    }

    std::optional<Term> take_term() {
        const Term* chosen = any_term(right_);
        for (syntax::Cell& cell : right_) {
            for (auto term = cell.terms.begin(); term != cell.terms.end(); ++term) {
                if (&*term != chosen) continue;
                Term taken = std::move(*term);
                cell.terms.erase(term);
                return taken;
            }
        }
        return std::nullopt;
    }

    void set_motion() {
        using enum Modifier;
        constexpr std::array motions{Forward,  Forward,   Forward,  Forward,  Forward,
                                     Backward, Backward,  Backward, Backward, None,
                                     TurnLeft, TurnRight, Down};
        Term* term = any_term(right_);
        if (term == nullptr) return;
        const bool stops = is_motion(term->modifier) && random_.chance(0.6);
        // Often give the object the same motion as the actor that triggers the rule.
        const Modifier lead = actor_of(rule_, words_).value_or(Mention{}).term.modifier;
        const bool follows = (lead == Forward || lead == Backward) && random_.chance(0.4);
        term->modifier = stops ? None : follows ? lead : random_.pick(motions);
    }

    /// Adds a condition that some object stands still, moves, or moves across the rule's line.
    void require_motion() {
        constexpr std::array motions{Modifier::Stationary, Modifier::Moving,
                                     Modifier::Perpendicular};
        const Term* chosen = any_term(left_);
        if (chosen == nullptr) return;
        const Modifier motion = random_.pick(motions);
        if (motion == Modifier::Perpendicular && left_.size() == 1) return;
        for_each_term(rule_, [old = *chosen, motion](Term& term) {
            if (term == old) term.modifier = motion;
        });
    }

    /// Swapped objects lose their motion, or they would move twice in a turn.
    void swap_cells() {
        syntax::Cell& a = right_[any_cell()];
        syntax::Cell& b = right_[any_cell()];
        if (&a == &b) return;
        std::swap(a, b);
        for (syntax::Cell* cell : {&a, &b}) {
            std::erase_if(cell->terms, std::not_fn(is_present));
            for (Term& term : cell->terms) term.modifier = Modifier::None;
        }
    }

    void relocate() {
        if (const auto term = take_term()) right_[any_cell()].terms.push_back({.name = term->name});
    }

    void transform() {
        std::vector<Term>& terms = right_[any_cell()].terms;
        if (!terms.empty()) random_.pick(terms) = noun();
    }

    void destroy() { take_term(); }

    void rename() {
        const Term* chosen = any_term(left_);
        if (chosen == nullptr || words_.is_player(*chosen)) return;
        for_each_term(rule_, [old = *chosen, name = noun().name](Term& term) {
            if (same_name(term, old)) term.name = name;
        });
    }

    void drop_name() {
        const std::size_t cell = any_cell();
        if (left_[cell].terms.empty()) return;
        const auto is_dropped = [dropped = random_.pick(left_[cell].terms)](const Term& term) {
            return same_name(term, dropped);
        };
        std::erase_if(left_[cell].terms, is_dropped);
        std::erase_if(right_[cell].terms, is_dropped);
    }

    void undo_effect() {
        const std::size_t cell = any_cell();
        right_[cell] = left_[cell];
    }

    void drop_cell() {
        if (left_.size() == 1) return;
        const auto cell = static_cast<std::ptrdiff_t>(random_.below(left_.size()));
        left_.erase(left_.begin() + cell);
        right_.erase(right_.begin() + cell);
    }

    void change_trigger() {
        constexpr std::array triggers{Modifier::Forward, Modifier::Backward, Modifier::Action,
                                      Modifier::None};
        const std::optional<Mention> actor = actor_of(rule_, words_);
        if (!actor) return;
        for_each_term(rule_, [&, trigger = random_.pick(triggers)](Term& term) {
            if (term == actor->term) term.modifier = trigger;
        });
    }

    syntax::Rule& rule_;
    const Vocabulary& words_;
    Random& random_;
    std::size_t bracket_;
    syntax::Bracket& left_;
    syntax::Bracket& right_;
};

/// Removes redundant terms from a cell. If the rule puts something solid there, this also adds
/// `no Obstacle` on the left, or the rule would erase walls by accident.
void tidy_cell(syntax::Cell& before, syntax::Cell& after, const Vocabulary& words) {
    const auto holds_solid = [&](const syntax::Cell& cell) {
        return std::ranges::any_of(
            cell.terms, [&](const Term& term) { return is_present(term) && words.is_solid(term); });
    };
    std::erase_if(after.terms, [&](const Term& term) {
        return !is_present(term) &&
               (term.name == words.obstacle.name || std::ranges::count(before.terms, term) > 0);
    });
    // These terms are redundant: an object that the right side leaves out is removed anyway, and
    // one that it gives no motion stops anyway.
    for (const Term& was : before.terms) {
        if (is_present(was)) std::erase(after.terms, Term{Modifier::No, was.name});
        if (was.modifier != Modifier::None)
            std::ranges::replace(after.terms, Term{Modifier::Stationary, was.name},
                                 Term{.name = was.name});
    }
    if (!holds_solid(before) && !holds_solid(after)) return;
    std::erase_if(before.terms,
                  [&](const Term& term) { return !is_present(term) && words.is_solid(term); });
    if (!holds_solid(before)) before.terms.push_back({Modifier::No, words.obstacle.name});
}

void trim_bracket(syntax::Bracket& left, syntax::Bracket& right) {
    for (int end = 0; end < 2; ++end) {
        while (left.size() > 1 && left.back().terms.empty() && right.back().terms.empty()) {
            left.pop_back();
            right.pop_back();
        }
        std::ranges::reverse(left);
        std::ranges::reverse(right);
    }
}

syntax::Rule tidied(syntax::Rule rule, const Vocabulary& words) {
    for (std::size_t bracket = 0; bracket < rule.left.size(); ++bracket) {
        for (std::size_t cell = 0; cell < rule.left[bracket].size(); ++cell) {
            tidy_cell(rule.left[bracket][cell], rule.right[bracket][cell], words);
        }
        trim_bracket(rule.left[bracket], rule.right[bracket]);
    }
    for (std::size_t bracket = rule.left.size(); rule.left.size() > 1 && bracket-- > 0;) {
        if (!mentions_in({rule.left[bracket], rule.right[bracket]}).empty()) continue;
        for (auto* side : {&rule.left, &rule.right})
            side->erase(side->begin() + static_cast<std::ptrdiff_t>(bracket));
    }
    for_each_term(rule, [&](Term& term) {
        if (rule.late && is_present(term)) term.modifier = Modifier::None;
    });
    // Mirror the rule if that puts the actor first, which is how people write rules.
    const std::optional<Mention> actor = actor_of(rule, words);
    if (actor && rule.directions.empty() && rule.left.size() == 1 && actor->cell > 0 &&
        actor->cell + 1 == std::ssize(rule.left.front())) {
        std::ranges::reverse(rule.left.front());
        std::ranges::reverse(rule.right.front());
        for_each_term(rule, [](Term& term) { term.modifier = mirrored(term.modifier); });
    }
    return rule;
}

}  // namespace

syntax::Rule invent_rule(const Vocabulary& words, Random& random) {
    const Trigger kind = choose(triggers, random);
    constexpr std::array motions{Modifier::Forward, Modifier::Backward, Modifier::Action,
                                 Modifier::Forward, Modifier::None,     Modifier::None};
    const Modifier trigger = motions[index(kind)];
    const bool by_player =
        kind < Trigger::PieceMoves || (kind == Trigger::Late && random.chance(0.5));
    const Term actor{trigger, {by_player ? "Player" : random.pick(words.nouns)}};
    syntax::Rule rule{.late = kind == Trigger::Late, .left = {{{{actor}}}}, .right = {{{{actor}}}}};
    RuleEditor editor(rule, words, random);
    for (const double chance : {0.95, 0.45, 0.1}) {
        if (random.chance(chance)) editor.add_cell();
    }
    if (random.chance(0.12)) editor.add_condition();
    editor.add_effect();
    if (random.chance(0.3)) editor.add_effect();
    if (random.chance(trigger == Modifier::None ? 0.3 : 0.04)) editor.set_direction();
    if (random.chance(trigger == Modifier::None ? 0.4 : 0.02)) editor.toggle_again();
    if (random.chance(0.08)) editor.add_bracket();
    return tidied(std::move(rule), words);
}

syntax::Rule mutate_rule(syntax::Rule rule, const Vocabulary& words, Random& random) {
    if (rule.right.empty()) rule.right = rule.left;
    do {
        RuleEditor(rule, words, random).mutate();
    } while (random.chance(chance_of_another));
    return tidied(std::move(rule), words);
}

bool is_sensible(const syntax::Rule& rule, const Vocabulary& words) {
    const auto players = [&](const std::vector<syntax::Bracket>& side) {
        return std::ranges::count_if(mentions_in(side), [&](const Mention& mention) {
            return is_present(mention.term) && words.is_player(mention.term);
        });
    };
    return actor_of(rule, words) && players(rule.right) <= players(rule.left) &&
           (!changes_of(rule, words).empty() || gives(rule, syntax::CommandKind::Cancel));
}

bool is_cheat(const syntax::Rule& rule, const Vocabulary& words,
              const std::set<std::string>& known) {
    return std::ranges::any_of(changes_of(rule, words), [&](const Change& change) {
        if (known.contains(spelling_of(change))) return false;
        const std::set<std::string>& allowed =
            change.effect >= Effect::Morph ? words.removable : words.movable;
        const std::string after = lower_case(change.after.term.name.text);
        // Placing an object erases whatever else of its layer was in the cell.
        const auto layer_mates = words.layer_mates.find(after);
        const bool may_rub_out =
            change.effect >= Effect::Leap && layer_mates != words.layer_mates.end() &&
            std::ranges::any_of(layer_mates->second, [&](const std::string& layer_mate) {
                return !words.removable.contains(layer_mate);
            });
        return !allowed.contains(lower_case(change.before.term.name.text)) ||
               !allowed.contains(after) || may_rub_out;
    });
}

}  // namespace rulewright::evolve

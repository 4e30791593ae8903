#include "evolve/script/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "evolve/script/direction_words.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

using syntax::Modifier;

std::string with_article(const std::string& noun) {
    if (noun == "player") return "the player";
    return (std::string_view("aeiou").find(noun.front()) == std::string_view::npos ? "a " : "an ") +
           noun;
}

std::string listed(const std::vector<std::string>& items) {
    std::string text;
    for (std::size_t item = 0; item < items.size(); ++item) {
        text += (item == 0 ? "" : item + 1 == items.size() ? " and " : ", ") + items[item];
    }
    return text;
}

std::string noun_of(const Mention& mention) {
    return lower_case(mention.term.name.text);
}

bool is_travel(Modifier modifier) {
    return is_motion(modifier) && modifier != Modifier::Action;
}

std::string outcome_of(const syntax::Command& command) {
    if (command.kind == syntax::CommandKind::Message) {
        return fmt::format("the message \"{}\" is shown", command.text);
    }
    if (command.kind == syntax::CommandKind::Sound) return "the sound " + command.text + " plays";
    return std::array{"the rules run again", "the move is called off", "progress is saved",
                      "the level starts over", "the level is won"}[index(command.kind)];
}

/// Puts one rule into words, from its actor's point of view.
class RuleDescriber {
public:
    RuleDescriber(const syntax::Rule& rule, const Vocabulary& words)
        : rule_(rule),
          words_(words),
          left_(mentions_in(rule.left)),
          right_(rule.right.empty() ? left_ : mentions_in(rule.right)),
          actor_(actor_of(rule, words).value_or(Mention{{Modifier::None, {"cell"}}})),
          directions_(rule, actor_) {}

    [[nodiscard]] std::string sentence() const {
        std::vector<std::string> clauses;
        if (rule_.joins_group) clauses.emplace_back("In turn with the rule before");
        if (rule_.random) clauses.emplace_back("At one place picked at random");
        if (!directions_.limit().empty()) clauses.push_back(directions_.limit());
        const std::string with = listed(other_conditions());
        clauses.push_back(trigger() + (with.empty() ? "" : " with " + with));
        const std::string then = listed(effects());
        clauses.push_back(then.empty() ? "nothing changes" : then);
        if (rule_.rigid) clauses.emplace_back("unless any of it is blocked");
        for (std::size_t later = 1; later < clauses.size(); ++later) {
            clauses[later].front() = static_cast<char>(std::tolower(clauses[later].front()));
        }
        return fmt::format("{}.", fmt::join(clauses, ", "));
    }

private:
    [[nodiscard]] std::string trigger() const {
        const std::string who = with_article(noun_of(actor_));
        const Modifier motion = actor_.term.modifier;
        if (motion == Modifier::Action) return "When " + who + " acts";
        if (is_motion(motion)) return "When " + who + " moves" + directions_.actors_way();
        const std::string when = rule_.late ? "After each move, if " : "Before each move, if ";
        if (motion == Modifier::Stationary) return when + who + " is at rest";
        return when + (who == "the player" ? "the player stands" : "there is " + who);
    }

    [[nodiscard]] std::vector<std::string> other_conditions() const {
        std::vector<std::string> other_conditions;
        const Mention* last = nullptr;
        for (const Mention& other : left_) {
            if (other == actor_) continue;
            const bool same_cell = last != nullptr && last->shares_cell(other);
            other_conditions.push_back(described(other) + (same_cell ? " there" : where(other)));
            last = &other;
        }
        // An empty cell at the end of a bracket must be mentioned, since it stops the rule from
        // matching at the edge of the board.
        for (int bracket = 0; bracket < std::ssize(rule_.left); ++bracket) {
            const auto cells = static_cast<int>(cells_of(bracket).size());
            for (const int cell : std::set{0, cells - 1}) {
                const Mention end{{}, bracket, cell};
                const auto is_there = [&](const Mention& one) { return one.shares_cell(end); };
                if (!is_there(actor_) && std::ranges::none_of(left_, is_there) &&
                    std::ranges::none_of(right_, is_there)) {
                    other_conditions.push_back("a cell" + where(end));
                }
            }
        }
        return other_conditions;
    }

    [[nodiscard]] std::vector<std::string> effects() const {
        std::vector<std::string> effects;
        for (const Change& change : changes_of(rule_, words_))
            effects.push_back(effect(change) + displacement(change));
        for (const Mention& after : right_) effects.push_back(state_after(after));
        std::ranges::transform(rule_.commands, std::back_inserter(effects), outcome_of);
        std::erase(effects, "");
        return effects;
    }

    [[nodiscard]] std::string described(const Mention& mention) const {
        const Modifier modifier = mention.term.modifier;
        if (modifier == Modifier::No) return "no " + noun_of(mention);
        const std::string thing = with_article(noun_of(mention));
        if (modifier == Modifier::Stationary) return thing + " at rest";
        if (modifier == Modifier::Action) return thing + " acting";
        return is_motion(modifier) ? thing + " that moves" + directions_.way(modifier) : thing;
    }

    [[nodiscard]] const syntax::Bracket& cells_of(int bracket) const {
        return rule_.left[static_cast<std::size_t>(bracket)];
    }

    /// Cells are counted from the actor or, in another bracket, from its first. Past an ellipsis
    /// the count begins again.
    [[nodiscard]] std::string where(const Mention& mention) const {
        const bool with_actor = mention.bracket == actor_.bracket;
        Mention from{{}, mention.bracket, with_actor ? actor_.cell : 0};
        if (from.cell == mention.cell) {
            if (with_actor) return " in the same cell";
            return rule_.left.size() > 2 ? fmt::format(" at place {}", mention.bracket + 1)
                                         : " anywhere";
        }
        const int sign = mention.cell > from.cell ? 1 : -1;
        DirectionWords::Offset offset;
        for (int cell = from.cell + sign; cell != mention.cell; cell += sign) {
            if (cells_of(mention.bracket)[static_cast<std::size_t>(cell)].ellipsis) {
                offset.or_more = true;
            } else if (offset.or_more) {
                from.cell = cell;
                offset = {};
            } else {
                offset.cells += sign;
            }
        }
        offset.cells += sign;
        return directions_.at(offset, from.shares_cell(actor_) ? "" : landmark(from));
    }

    /// What stands in the mention's cell to begin with.
    [[nodiscard]] std::string landmark(const Mention& mention) const {
        const auto thing = std::ranges::find_if(left_, [&](const Mention& other) {
            return other.shares_cell(mention) && is_present(other.term);
        });
        return thing == left_.end() ? "the cell" + where(mention) : the(*thing, left_);
    }

    /// "the crate", followed by its position if that side of the rule has several crates.
    [[nodiscard]] std::string the(const Mention& mention, const std::vector<Mention>& side) const {
        if (!is_present(mention.term)) return "any " + noun_of(mention) + where(mention);
        const auto namesakes = std::ranges::count_if(side, [&](const Mention& other) {
            return is_present(other.term) && same_name(other.term, mention.term);
        });
        if (namesakes < 2) return "the " + noun_of(mention);
        const bool is_actor = mention.shares_cell(actor_) && same_name(mention.term, actor_.term);
        return is_actor ? "the first " + noun_of(mention)
                        : "the " + noun_of(mention) + where(mention);
    }

    [[nodiscard]] std::string spot(const Mention& mention) const {
        if (mention.shares_cell(actor_)) {
            return fmt::format(" where {} was", the(actor_, left_));
        }
        const bool begins_a_bracket = mention.bracket != actor_.bracket && mention.cell == 0;
        return begins_a_bracket ? fmt::format(" where {} was", landmark(mention)) : where(mention);
    }

    [[nodiscard]] std::string effect(const Change& change) const {
        const std::string who = the(change.before, left_);
        const Modifier motion = change.after.term.modifier;
        const std::string made = with_article(noun_of(change.after)) +
                                 (is_travel(motion) ? " that moves" + way_after(motion) : "");
        const bool in_step = directions_.faces() && motion == actor_.term.modifier;
        const bool in_place = change.before.shares_cell(change.after);
        switch (change.effect) {
            case Effect::Push:
                if (!in_place) break;
                return who + (in_step ? " is pushed forwards" : " is pushed away");
            case Effect::Pull:
                if (!in_place) break;
                return who + (in_step ? " is pulled along" : " is drawn closer");
            case Effect::Carry:
            case Effect::Deflect:
            case Effect::Drift:
            case Effect::Steer: break;
            case Effect::Signal: return "";
            case Effect::Halt:
                if (change.before.term.modifier == Modifier::Action)
                    return change.before == actor_ ? "the action is used up"
                                                   : who + " stops acting";
                return motion == Modifier::None ? who + " stays put" : "";
            case Effect::Leap:
            case Effect::Throw: return who + " lands" + spot(change.after);
            case Effect::Swap: return who + " trades places with " + the(change.after, left_);
            case Effect::Morph:
            case Effect::Transmute: return who + " turns into " + made;
            case Effect::Destroy: return who + " vanishes";
            case Effect::Spawn: return made + " appears" + spot(change.after);
        }
        return who + " moves" + way_after(motion);
    }

    /// " (in place of any ...)", if placing the object erases others of its layer.
    [[nodiscard]] std::string displacement(const Change& change) const {
        using enum Effect;
        constexpr std::array placing{Leap, Throw, Swap, Morph, Transmute, Spawn};
        const auto layer_mates =
            words_.layer_mates.find(noun_of(change.effect == Swap ? change.before : change.after));
        if (std::ranges::count(placing, change.effect) == 0 ||
            layer_mates == words_.layer_mates.end())
            return "";
        std::vector<std::string> lost = layer_mates->second;
        for (const Mention& before : left_) {
            if (!before.shares_cell(change.after)) continue;
            const bool is_layer_mate = std::erase(lost, noun_of(before)) > 0;
            if (is_present(before.term) && (is_layer_mate || noun_of(before) == layer_mates->first))
                return "";
        }
        return lost.empty() ? "" : fmt::format(" (in place of any {})", fmt::join(lost, " or "));
    }

    [[nodiscard]] std::string way_after(Modifier motion) const {
        return motion == Modifier::Moving ? " the same way" : directions_.way(motion);
    }

    /// What the right-hand side says of a thing, other than which way it goes.
    [[nodiscard]] std::string state_after(const Mention& after) const {
        const bool as_before = std::ranges::any_of(left_, [&](const Mention& before) {
            return before.shares_cell(after) && same_name(before.term, after.term) &&
                   before.term.modifier == after.term.modifier;
        });
        const std::string who = the(after, right_);
        switch (after.term.modifier) {
            case Modifier::Action: return as_before ? "" : who + " acts";
            case Modifier::Stationary: return as_before ? "" : who + " stays put";
            case Modifier::RandomDir: return who + " moves at random";
            case Modifier::Random: return who + " is left to chance";
            default: return "";
        }
    }

    const syntax::Rule& rule_;
    const Vocabulary& words_;
    std::vector<Mention> left_;
    /// For a rule that has only commands after its arrow, this is a copy of the left side.
    std::vector<Mention> right_;
    Mention actor_;
    DirectionWords directions_;
};

}  // namespace

std::string sentence_for(const syntax::Rule& rule, const Vocabulary& words) {
    return RuleDescriber(rule, words).sentence();
}

std::string sentence_for(const syntax::WinCondition& goal) {
    const std::string subject = lower_case(goal.subject.text);
    const std::string place =
        goal.place ? "share a cell with " + with_article(lower_case(goal.place->text)) : "be left";
    const bool forbids = goal.quantifier == syntax::Quantifier::No;
    return fmt::format("To win, {} {} {} {}.",
                       std::array{"every", "some", "no"}[index(goal.quantifier)], subject,
                       forbids ? "may" : "must", place);
}

}  // namespace rulewright::evolve

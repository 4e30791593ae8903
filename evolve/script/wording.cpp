#include "evolve/script/wording.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "evolve/script/nouns.hpp"
#include "evolve/script/scene.hpp"
#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

using syntax::Modifier;

/// As the vocabulary's sets have it.
std::string key_of(const Mention& mention) {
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

struct Clause {
    /// Empty if the predicate is the whole clause.
    std::string subject;
    /// Empty if there is nothing to say.
    std::string predicate;
};

/// Puts one rule into words. The `Scene` tells what it looks for, and this tells what it does.
class RuleDescriber {
public:
    RuleDescriber(const syntax::Rule& rule, const Vocabulary& words)
        : rule_(rule),
          words_(words),
          left_(mentions_in(rule.left)),
          right_(rule.right.empty() ? left_ : mentions_in(rule.right)),
          scene_(rule, words) {}

    [[nodiscard]] std::string sentence() const {
        std::vector<std::string> parts{rule_.random ? "at one place picked at random" : "",
                                       scene_.directions().limit()};
        const std::string conditions = scene_.conditions();
        if (is_motion(scene_.actor().term.modifier)) {
            parts.push_back("when " + conditions);
        } else {
            parts.emplace_back(rule_.late ? "at the end of each turn"
                                          : "at the start of each turn");
            if (!conditions.empty()) parts.push_back("if " + conditions);
        }
        const std::string then = effects();
        parts.push_back(then.empty() ? "nothing changes" : then);
        if (rule_.rigid) parts.emplace_back("unless any of this is blocked");
        std::erase(parts, "");
        parts.front().front() = static_cast<char>(std::toupper(parts.front().front()));
        return fmt::format("{}.{}", fmt::join(parts, ", "),
                           rule_.joins_group ? " This repeats together with the rule before." : "");
    }

private:
    /// A subject is not said twice running: "the crate lands just ahead and moves down".
    [[nodiscard]] std::string effects() const {
        std::vector<Clause> clauses;
        for (const Change& change : changes_of(rule_, words_)) {
            clauses.push_back(effect(change));
            clauses.back().predicate += displacement(change);
        }
        for (const Mention& after : right_)
            clauses.push_back({the_result(after), state_after(after)});
        for (const syntax::Command& command : rule_.commands)
            clauses.push_back({"", outcome_of(command)});
        std::vector<std::string> effects;
        std::string last_subject;
        bool has_compound = false;
        for (const auto& [subject, predicate] : clauses) {
            if (predicate.empty()) continue;
            if (!subject.empty() && subject == last_subject) {
                effects.back() += " and " + predicate;
                has_compound = true;
            } else {
                effects.push_back(subject.empty() ? predicate : subject + ' ' + predicate);
            }
            last_subject = subject;
        }
        return has_compound ? fmt::format("{}", fmt::join(effects, ", and ")) : listed(effects);
    }

    [[nodiscard]] Clause effect(const Change& change) const {
        const auto& [kind, before, after] = change;
        const Modifier motion = after.term.modifier;
        const std::string made = with_article(noun_for(after.term.name.text, words_)) +
                                 (is_travel(motion) ? " that moves" + way_after(change) : "");
        if (kind == Effect::Spawn) return {"", made + " appears" + scene_.spot(after, after)};
        if (!is_present(before.term)) {
            return {"any " + noun_for(before.term.name.text, words_) + scene_.spot(before, before),
                    "vanishes"};
        }
        const std::string who = scene_.the(before);
        switch (kind) {
            case Effect::Signal: return {};
            case Effect::Halt:
                if (before.term.modifier != Modifier::Action)
                    return {who, motion == Modifier::None ? "stays put" : ""};
                if (before == scene_.actor()) return {"", "the action is used up"};
                return {who, "stops acting"};
            case Effect::Leap:
            case Effect::Throw: return {who, "lands" + scene_.spot(after, before)};
            case Effect::Swap: return {who, "trades places with " + scene_.the(after)};
            case Effect::Morph:
            case Effect::Transmute: return {who, "turns into " + made};
            case Effect::Destroy: return {who, "vanishes"};
            default: return {who, new_motion(change)};
        }
    }

    [[nodiscard]] std::string new_motion(const Change& change) const {
        const Mention& actor = scene_.actor();
        const Modifier motion = change.after.term.modifier;
        const DirectionWords& directions = scene_.directions();
        const bool in_step = directions.faces() && motion == actor.term.modifier;
        if (!change.before.shares_cell(change.after)) return "then moves" + way_after(change);
        if (change.effect == Effect::Push) return in_step ? "is pushed forwards" : "is pushed away";
        if (change.effect == Effect::Pull) return in_step ? "is pulled along" : "is pulled closer";
        if (change.before != actor || !is_travel(actor.term.modifier))
            return "moves" + way_after(change);
        if (!directions.faces() || directions.compass(motion))
            return "moves" + way_after(change) + " instead";
        const bool turns = motion == Modifier::TurnLeft || motion == Modifier::TurnRight;
        return turns ? "veers to the " + directions.hand(motion) : "moves backwards instead";
    }

    /// " (in place of any ...)", if placing the object erases others of its layer.
    [[nodiscard]] std::string displacement(const Change& change) const {
        using enum Effect;
        constexpr std::array placing{Leap, Throw, Swap, Morph, Transmute, Spawn};
        const auto layer_mates =
            words_.layer_mates.find(key_of(change.effect == Swap ? change.before : change.after));
        if (std::ranges::count(placing, change.effect) == 0 ||
            layer_mates == words_.layer_mates.end())
            return "";
        std::vector<std::string> lost = layer_mates->second;
        for (const Mention& before : left_) {
            if (!before.shares_cell(change.after)) continue;
            const bool is_layer_mate = std::erase(lost, key_of(before)) > 0;
            if (is_present(before.term) && (is_layer_mate || key_of(before) == layer_mates->first))
                return "";
        }
        for (std::string& name : lost) name = noun_for(name, words_);
        return lost.empty() ? "" : fmt::format(" (in place of any {})", fmt::join(lost, " or "));
    }

    [[nodiscard]] std::string way_after(const Change& change) const {
        if (change.after.term.modifier == Modifier::Moving) return " likewise";
        const bool stays =
            change.before.shares_cell(change.after) && change.effect != Effect::Spawn;
        return scene_.way(change.after, stays);
    }

    /// A thing of the right-hand side.
    [[nodiscard]] std::string the_result(const Mention& after) const {
        const auto is_namesake = [&](const Mention& other) {
            return is_present(other.term) && same_name(other.term, after.term);
        };
        for (const Mention& before : left_) {
            if (is_namesake(before) && before.shares_cell(after)) return scene_.the(before);
        }
        std::string thing = "the " + noun_for(after.term.name.text, words_);
        if (std::ranges::count_if(right_, is_namesake) < 2) return thing;
        return thing + " that ends up" + scene_.spot(after, after);
    }

    /// What the right-hand side says of a thing, other than which way it goes.
    [[nodiscard]] std::string state_after(const Mention& after) const {
        const bool as_before = std::ranges::any_of(left_, [&](const Mention& before) {
            return before.shares_cell(after) && same_name(before.term, after.term) &&
                   before.term.modifier == after.term.modifier;
        });
        switch (after.term.modifier) {
            case Modifier::Action: return as_before ? "" : "acts";
            case Modifier::Stationary: return as_before ? "" : "stays put";
            case Modifier::RandomDir: return "moves at random";
            case Modifier::Random: return "is left to chance";
            default: return "";
        }
    }

    const syntax::Rule& rule_;
    const Vocabulary& words_;
    std::vector<Mention> left_;
    /// For a rule that has only commands after its arrow, this is a copy of the left side.
    std::vector<Mention> right_;
    Scene scene_;
};

}  // namespace

std::string sentence_for(const syntax::Rule& rule, const Vocabulary& words) {
    return RuleDescriber(rule, words).sentence();
}

std::string sentence_for(const syntax::WinCondition& goal, const Vocabulary& words) {
    const std::string subject = noun_for(goal.subject.text, words);
    const std::string place =
        goal.place ? "share a cell with " + with_article(noun_for(goal.place->text, words))
                   : "be left";
    const bool forbids = goal.quantifier == syntax::Quantifier::No;
    return fmt::format("To win, {} {} {} {}.",
                       std::array{"every", "some", "no"}[index(goal.quantifier)], subject,
                       forbids ? "may" : "must", place);
}

}  // namespace rulewright::evolve

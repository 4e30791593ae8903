#include "evolve/rules/wording.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cctype>

#include "evolve/rules/changes.hpp"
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

std::optional<Direction> absolute(Modifier modifier) {
    if (modifier < Modifier::Up || modifier > Modifier::Right) return std::nullopt;
    return make_id<Direction>(index(modifier) - index(Modifier::Up));
}

std::string heading(Direction direction) {
    return std::array{"up", "down", "left", "right"}[index(direction)];
}

/// Puts one rule into words, from its actor's point of view.
class Narrator {
public:
    Narrator(const syntax::Rule& rule, const Vocabulary& words)
        : rule_(rule),
          words_(words),
          left_(mentions_in(rule.left)),
          actor_(actor_of(rule, words).value_or(Mention{{Modifier::None, {"cell"}}})) {
        if (rule.directions.size() == 1) fixed_ = absolute(rule.directions.front());
        const Modifier motion = actor_.term.modifier;
        facing_ = motion == Modifier::Forward ? 1 : motion == Modifier::Backward ? -1 : 0;
    }

    [[nodiscard]] std::string sentence() const {
        std::vector<std::string> company;
        const Mention* last = nullptr;
        for (const Mention& other : left_) {
            if (other == actor_) continue;
            const bool same_cell = last != nullptr && last->shares_cell(other);
            company.push_back(described(other) + ' ' + (same_cell ? "there" : where(other)));
            last = &other;
        }
        std::vector<std::string> effects;
        for (const Change& change : changes_of(rule_, words_)) {
            const bool only_spends_action =
                change.effect == Effect::Halt && change.before.term.modifier == Modifier::Action;
            if (!only_spends_action) effects.push_back(effect(change));
        }
        for (const syntax::Command& command : rule_.commands) {
            effects.emplace_back(std::array{"the rules run again", "the move is called off",
                                            "progress is saved", "the level starts over",
                                            "the level is won", "a message is shown",
                                            "a sound plays"}[index(command.kind)]);
        }
        const char* when = rule_.late                        ? "After each move, if"
                           : is_motion(actor_.term.modifier) ? "When"
                                                             : "Before each move, if";
        return fmt::format("{} {}{}{}, {}.", when, trigger(), company.empty() ? "" : " with ",
                           listed(company), effects.empty() ? "nothing changes" : listed(effects));
    }

private:
    [[nodiscard]] static std::string noun(const Mention& mention) {
        return lower_case(mention.term.name.text);
    }

    [[nodiscard]] std::string axis() const {
        if (rule_.directions == std::vector{Modifier::Horizontal}) return " left or right";
        return rule_.directions == std::vector{Modifier::Vertical} ? " up or down" : "";
    }

    [[nodiscard]] std::string way(Modifier motion) const {
        if (const auto direction = absolute(motion)) return ' ' + heading(*direction);
        const bool forward = motion == Modifier::Forward;
        if (forward || motion == Modifier::Backward) {
            if (fixed_) return ' ' + heading(forward ? *fixed_ : opposite(*fixed_));
            if (facing_ != 0) return forward == (facing_ > 0) ? " forwards" : " backwards";
            return forward ? " along the line" : " back along the line";
        }
        if (motion == Modifier::TurnLeft || motion == Modifier::TurnRight) {
            const bool left = (motion == Modifier::TurnLeft) == (facing_ >= 0);
            return left ? " sideways, a quarter turn to the left"
                        : " sideways, a quarter turn to the right";
        }
        if (motion == Modifier::Horizontal) return " left or right";
        if (motion == Modifier::Vertical) return " up or down";
        return motion == Modifier::Perpendicular ? " across the line" : "";
    }

    [[nodiscard]] std::string trigger() const {
        const std::string who = with_article(noun(actor_));
        const Modifier motion = actor_.term.modifier;
        if (motion == Modifier::Action) return who + " acts";
        if (facing_ != 0 && !fixed_) return who + " moves" + axis();
        if (motion == Modifier::TurnLeft || motion == Modifier::TurnRight)
            return who + " moves sideways";
        if (is_motion(motion)) return who + " moves" + way(motion);
        if (motion == Modifier::Stationary) return who + " is at rest";
        return who == "the player" ? "the player stands" : "there is " + who;
    }

    [[nodiscard]] std::string described(const Mention& mention) const {
        const Modifier modifier = mention.term.modifier;
        const std::string name = noun(mention);
        if (modifier == Modifier::No) return "no " + name;
        if (modifier == Modifier::Stationary) return with_article(name) + " at rest";
        if (modifier == Modifier::Action) return with_article(name) + " acting";
        return with_article(name) + (is_motion(modifier) ? " moving" + way(modifier) : "");
    }

    /// `distance` is 0 for any.
    [[nodiscard]] std::string at_distance(int distance, int sign) const {
        const std::string far = distance == 0   ? "any distance"
                                : distance == 1 ? "just"
                                                : fmt::format("{} cells", distance);
        if (fixed_) {
            const Direction direction = sign > 0 ? *fixed_ : opposite(*fixed_);
            return far + std::array{" above", " below", " to the left",
                                    " to the right"}[index(direction)];
        }
        if (facing_ != 0) return far + (sign == facing_ ? " ahead" : " behind");
        const auto length = std::ssize(rule_.left[static_cast<std::size_t>(actor_.bracket)]);
        if (sign < 0 && actor_.cell + 1 < length)
            return (distance == 1 ? "" : far + ' ') + "on the other side";
        const std::string line = axis().empty()            ? "row or column"
                                 : axis() == " up or down" ? "column"
                                                           : "row";
        if (distance == 0) return "in the same " + line;
        if (distance > 1) return far + " away in the same line";
        return axis().empty() ? "alongside" : "alongside in the same " + line;
    }

    [[nodiscard]] std::string where(const Mention& mention) const {
        if (mention.bracket != actor_.bracket) {
            return mention.cell == 0 ? "anywhere" : "further along from there";
        }
        if (mention.cell == actor_.cell) return "in the same cell";
        const int sign = mention.cell > actor_.cell ? 1 : -1;
        const syntax::Bracket& cells = rule_.left[static_cast<std::size_t>(actor_.bracket)];
        for (int cell = mention.cell - sign; cell != actor_.cell; cell -= sign) {
            if (!cells[static_cast<std::size_t>(cell)].ellipsis) continue;
            return cell == mention.cell - sign ? at_distance(0, sign) : "just past that";
        }
        return at_distance(std::abs(mention.cell - actor_.cell), sign);
    }

    /// With its place, where the rule has several of that name.
    [[nodiscard]] std::string the(const Mention& mention) const {
        const auto namesakes = std::ranges::count_if(left_, [&](const Mention& other) {
            return other.term.modifier != Modifier::No && same_name(other.term, mention.term);
        });
        if (namesakes > 1 && mention == actor_) return "the first " + noun(mention);
        if (namesakes == 0) return fmt::format("any {} {}", noun(mention), where(mention));
        return "the " + noun(mention) + (namesakes > 1 ? ' ' + where(mention) : "");
    }

    [[nodiscard]] std::string spot(const Mention& mention) const {
        if (!mention.shares_cell(actor_)) return where(mention);
        return fmt::format("where the {} was", noun(actor_));
    }

    [[nodiscard]] std::string effect(const Change& change) const {
        const std::string who = the(change.before);
        const Modifier motion = change.after.term.modifier;
        const std::string made = with_article(noun(change.after)) +
                                 (is_motion(motion) ? " that moves" + way(motion) : "");
        const bool in_step = facing_ != 0 && motion == actor_.term.modifier;
        switch (change.effect) {
            case Effect::Push: return who + (in_step ? " is pushed forwards" : " is pushed away");
            case Effect::Pull: return who + (in_step ? " is pulled along" : " is drawn closer");
            case Effect::Carry:
            case Effect::Deflect:
            case Effect::Drift:
            case Effect::Steer: return who + " moves" + way(motion);
            case Effect::Signal: return who + " acts";
            case Effect::Halt: return who + " stays put";
            case Effect::Leap:
            case Effect::Throw: return who + " lands " + spot(change.after);
            case Effect::Swap: return who + " trades places with " + the(change.after);
            case Effect::Morph:
            case Effect::Transmute: return who + " turns into " + made;
            case Effect::Destroy: return who + " vanishes";
            case Effect::Spawn: break;
        }
        return made + " appears " + spot(change.after);
    }

    const syntax::Rule& rule_;
    const Vocabulary& words_;
    std::vector<Mention> left_;
    Mention actor_;
    /// The rule's one direction, if it has only one.
    std::optional<Direction> fixed_;
    /// Which way along the rule the actor moves: 1, -1 or neither.
    int facing_ = 0;
};

/// By `Effect`.
constexpr std::array<std::array<const char*, 4>, 15> title_words{{
    {"Shove", "Nudge", "Barge", "Heave"},
    {"Tug", "Tow", "Magnet", "Leash"},
    {"Ferry", "Porter", "Courier", "Convoy"},
    {"Sidestep", "Swerve", "Crosswind", "Glance"},
    {"Drift", "Current", "Landslide", "Tide"},
    {"Signal", "Relay", "Echo", "Spark"},
    {"Recoil", "Detour", "Rebound", "Veer"},
    {"Anchor", "Snag", "Standstill", "Brake"},
    {"Vault", "Leapfrog", "Hop", "Blink"},
    {"Toss", "Catapult", "Fling", "Juggler"},
    {"Swap", "Shuffle", "Waltz", "Trade"},
    {"Disguise", "Sacrifice", "Masquerade", "Changeling"},
    {"Alchemy", "Forge", "Spell", "Kiln"},
    {"Crusher", "Eraser", "Demolition", "Feast"},
    {"Garden", "Factory", "Nursery", "Mint"},
}};

}  // namespace

std::string sentence_for(const syntax::Rule& rule, const Vocabulary& words) {
    return Narrator(rule, words).sentence();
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

std::string title_for(std::span<const syntax::Rule> rules, const Vocabulary& words,
                      Random& random) {
    std::vector<Change> changes;
    for (const syntax::Rule& rule : rules) {
        std::ranges::copy(changes_of(rule, words), std::back_inserter(changes));
    }
    if (std::ranges::count(changes, Effect::Halt, &Change::effect) < std::ssize(changes)) {
        std::erase_if(changes, [](const Change& change) { return change.effect == Effect::Halt; });
    }
    if (changes.empty()) return "House Rules";
    const Change& main = changes.front();
    const std::string deed = random.pick(title_words.at(index(main.effect)));
    if (changes.back().effect != main.effect && random.chance(0.7)) {
        return deed + " and " + random.pick(title_words.at(index(changes.back().effect)));
    }
    const syntax::Term& thing =
        words.is_player(main.before.term) ? main.after.term : main.before.term;
    if (words.is_player(thing)) return "The Great " + deed;
    std::string name = thing.name.text;
    name.front() = static_cast<char>(std::toupper(static_cast<unsigned char>(name.front())));
    return name + ' ' + deed;
}

}  // namespace rulewright::evolve

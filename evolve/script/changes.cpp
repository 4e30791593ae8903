#include "evolve/script/changes.hpp"

#include <algorithm>
#include <array>

#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

using syntax::Modifier;

constexpr std::array effect_names{"push",   "pull",  "carry",     "deflect", "drift",
                                  "signal", "steer", "halt",      "leap",    "throw",
                                  "swap",   "morph", "transmute", "destroy", "spawn"};

bool is_absent(const Mention& mention) {
    return !is_present(mention.term);
}

Effect effect_of_motion(const Mention& before, const Mention& after, const Mention& actor) {
    const Modifier motion = after.term.modifier;
    if (!is_motion(motion)) return Effect::Halt;
    if (motion == Modifier::Action) return Effect::Signal;
    if (absolute_direction(motion)) return Effect::Drift;
    if (before == actor) return is_motion(actor.term.modifier) ? Effect::Steer : Effect::Drift;
    if (before.shares_cell(actor) || before.bracket != actor.bracket) return Effect::Carry;
    if (motion != Modifier::Forward && motion != Modifier::Backward) return Effect::Deflect;
    return (motion == Modifier::Forward) == (before.cell > actor.cell) ? Effect::Push
                                                                       : Effect::Pull;
}

/// Takes out of both lists each pair that `matches`, and hands it to `found`.
template <class Matches, class Found>
void pair_off(std::vector<Mention>& left, std::vector<Mention>& right, Matches matches,
              Found found) {
    std::erase_if(left, [&](const Mention& before) {
        const auto after = std::ranges::find_if(
            right, [&](const Mention& candidate) { return matches(before, candidate); });
        if (after == right.end()) return false;
        found(before, *after);
        right.erase(after);
        return true;
    });
}

/// Records that an object is put in another cell. Two such jumps between the same cells in opposite
/// directions become one `Swap`.
void add_jump(std::vector<Change>& changes, const Change& jump) {
    const auto mirror = std::ranges::find_if(changes, [&](const Change& earlier) {
        return (earlier.effect == Effect::Leap || earlier.effect == Effect::Throw) &&
               earlier.before.shares_cell(jump.after) && earlier.after.shares_cell(jump.before);
    });
    if (mirror == changes.end()) {
        changes.push_back(jump);
    } else {
        *mirror = {Effect::Swap, mirror->before, jump.before};
    }
}

}  // namespace

std::vector<Mention> mentions_in(const std::vector<syntax::Bracket>& side) {
    std::vector<Mention> mentions;
    for (std::size_t bracket = 0; bracket < side.size(); ++bracket) {
        for (std::size_t cell = 0; cell < side[bracket].size(); ++cell) {
            for (const syntax::Term& term : side[bracket][cell].terms) {
                mentions.push_back({term, static_cast<int>(bracket), static_cast<int>(cell)});
            }
        }
    }
    return mentions;
}

std::optional<Mention> actor_of(const syntax::Rule& rule, const Vocabulary& words) {
    std::vector<Mention> present = mentions_in(rule.left);
    std::erase_if(present, is_absent);
    if (present.empty()) return std::nullopt;
    return std::ranges::min(present, {}, [&](const Mention& mention) {
        return std::pair(!is_motion(mention.term.modifier), !words.is_player(mention.term));
    });
}

std::vector<Change> changes_of(const syntax::Rule& rule, const Vocabulary& words) {
    if (rule.right.empty()) return {};
    const Mention actor = actor_of(rule, words).value_or(Mention{});
    std::vector<Mention> left = mentions_in(rule.left);
    std::vector<Mention> right = mentions_in(rule.right);
    std::vector<Change> changes;
    for (const Mention& cleared : right) {
        const bool never_there = std::ranges::any_of(left, [&](const Mention& before) {
            return before.shares_cell(cleared) && same_name(before.term, cleared.term);
        });
        if (is_absent(cleared) && !never_there)
            changes.push_back({Effect::Destroy, cleared, cleared});
    }
    std::erase_if(left, is_absent);
    std::erase_if(right, is_absent);

    const auto named_alike = [](const Mention& a, const Mention& b) {
        return same_name(a.term, b.term);
    };
    const auto in_one_cell = [](const Mention& a, const Mention& b) { return a.shares_cell(b); };
    const auto note_motion = [&](const Mention& before, const Mention& after) {
        const Modifier was = before.term.modifier;
        if (was == after.term.modifier || !(is_motion(was) || is_motion(after.term.modifier)))
            return;
        changes.push_back({effect_of_motion(before, after, actor), before, after});
    };
    pair_off(
        left, right,
        [&](const Mention& a, const Mention& b) { return in_one_cell(a, b) && named_alike(a, b); },
        note_motion);
    pair_off(left, right, named_alike, [&](const Mention& before, const Mention& after) {
        add_jump(changes, {before == actor ? Effect::Leap : Effect::Throw, before, after});
        if (is_motion(after.term.modifier) && after.term.modifier != Modifier::Action) {
            changes.push_back({effect_of_motion(before, after, actor), before, after});
        }
    });
    pair_off(left, right, in_one_cell, [&](const Mention& before, const Mention& after) {
        const bool of_player = words.is_player(before.term) && !words.is_player(after.term);
        changes.push_back({of_player ? Effect::Morph : Effect::Transmute, before, after});
    });
    for (const Mention& gone : left) changes.push_back({Effect::Destroy, gone, gone});
    for (const Mention& made : right) changes.push_back({Effect::Spawn, made, made});
    return changes;
}

std::set<std::string> traits_of(const syntax::Rule& rule, const Vocabulary& words) {
    std::set<std::string> traits;
    for (const Change& change : changes_of(rule, words)) {
        traits.insert(effect_names.at(index(change.effect)));
    }
    const Modifier trigger = actor_of(rule, words).value_or(Mention{}).term.modifier;
    if (trigger == Modifier::Action) {
        traits.erase("halt");
        traits.insert("action");
    }
    if (!is_motion(trigger) && !rule.late) traits.insert("early");
    if (rule.late) traits.insert("late");
    if (gives(rule, syntax::CommandKind::Again)) traits.insert("again");
    if (rule.left.size() > 1 || std::ranges::any_of(rule.left.front(), &syntax::Cell::ellipsis)) {
        traits.insert("remote");
    }
    return traits;
}

std::string spelling_of(const Change& change) {
    std::string text = effect_names.at(index(change.effect));
    for (const std::string& name : std::set{lower_case(change.before.term.name.text),
                                            lower_case(change.after.term.name.text)})
        text += ' ' + name;
    return text;
}

std::set<std::string> effects_of(const syntax::Rule& rule, const Vocabulary& words) {
    std::set<std::string> effects;
    for (const Change& change : main_changes(changes_of(rule, words))) {
        // Push and pull are told by which side of the actor an object is on, which no longer
        // applies if it has changed cells.
        const bool by_side = change.effect == Effect::Push || change.effect == Effect::Pull;
        if (by_side && !change.before.shares_cell(change.after)) continue;
        effects.insert(spelling_of(change));
    }
    return effects;
}

std::vector<Change> main_changes(std::vector<Change> changes) {
    const auto halts = [](const Change& change) { return change.effect == Effect::Halt; };
    if (!std::ranges::all_of(changes, halts)) std::erase_if(changes, halts);
    return changes;
}

}  // namespace rulewright::evolve

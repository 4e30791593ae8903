#include "evolve/script/scene.hpp"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include <algorithm>
#include <array>
#include <span>

#include "evolve/script/nouns.hpp"

namespace rulewright::evolve {
namespace {

using syntax::Modifier;

std::size_t rank_among(const std::vector<Mention>& all, const Mention& one) {
    return static_cast<std::size_t>(std::ranges::find(all, one) - all.begin());
}

/// From 0.
std::string ordinal_word(std::size_t rank) {
    constexpr std::array words{"first", "second",  "third",  "fourth", "fifth",
                               "sixth", "seventh", "eighth", "ninth",  "tenth"};
    return rank < words.size() ? words[rank] : fmt::format("no. {}", rank + 1);
}

std::string with_others(const std::vector<std::string>& others) {
    return others.empty() ? "" : " with " + listed(others);
}

}  // namespace

Scene::Scene(const syntax::Rule& rule, const Vocabulary& words)
    : rule_(rule),
      words_(words),
      left_(mentions_in(rule.left)),
      right_(rule.right.empty() ? left_ : mentions_in(rule.right)),
      changes_(changes_of(rule, words)),
      actor_(actor_of(rule, words).value_or(Mention{})),
      directions_(rule, actor_) {
    add_bracket(actor_.bracket, actor_.cell);
    for (int bracket = 0; bracket < std::ssize(rule.left); ++bracket) {
        if (bracket != actor_.bracket) add_bracket(bracket, 0);
    }
    for (Place& place : places_) place.is_every = changes_every(place);
}

Scene::Place Scene::place_at(int bracket, int cell) const {
    Place place{{{}, bracket, cell}};
    for (const Mention& mention : left_) {
        if (mention.shares_cell(place.at))
            (is_present(mention.term) ? place.things : place.absent).push_back(mention);
    }
    std::ranges::stable_sort(place.things, {}, [&](const Mention& thing) {
        return std::pair(thing != actor_, !words_.is_solid(thing.term));
    });
    return place;
}

void Scene::add_bracket(int bracket, int start) {
    const syntax::Bracket& cells = rule_.left[static_cast<std::size_t>(bracket)];
    const std::size_t first = places_.size();
    places_.push_back(place_at(bracket, start));
    places_.back().from = first;
    for (const int sign : {directions_.sense(), -directions_.sense()}) {
        std::size_t from = first;
        DirectionWords::Offset offset;
        for (int cell = start + sign; cell >= 0 && cell < std::ssize(cells); cell += sign) {
            const syntax::Cell& written = cells[static_cast<std::size_t>(cell)];
            offset.or_more |= written.ellipsis;
            if (written.ellipsis) continue;
            offset.cells += sign;
            Place place = place_at(bracket, cell);
            const bool is_filled = std::ranges::any_of(
                right_, [&](const Mention& after) { return after.shares_cell(place.at); });
            // An empty cell at a bracket's end stops the rule from matching at the board's edge.
            const bool is_end = cell == 0 || cell + 1 == std::ssize(cells);
            if (written.terms.empty() && !is_filled && !is_end) continue;
            const bool is_easily_placed =
                !offset.or_more && first == 0 && (directions_.is_oriented() || places_.size() > 1);
            place.is_told = !written.terms.empty() || !is_filled || !is_easily_placed;
            place.from = from;
            place.offset = offset;
            places_.push_back(place);
            if (!place.is_told) continue;
            from = places_.size() - 1;
            offset = {};
        }
    }
}

/// A rule is applied for as long as it matches. So it reaches every such thing, unless it undoes
/// its own other conditions.
bool Scene::changes_every(const Place& place) const {
    const auto own = static_cast<std::size_t>(place.at.bracket);
    if (rule_.random || rule_.left[own].size() > 1 || place.things.size() != 1 ||
        !place.absent.empty() || place.things.front().term.modifier != Modifier::None)
        return false;
    const auto is_own = [&](const Change& change) {
        return change.after.bracket == place.at.bracket;
    };
    const auto spoils_match = [&](const Change& change) {
        if (is_own(change)) return change.before.bracket != place.at.bracket;
        return change.effect >= Effect::Steer || change.before.term.modifier != Modifier::None;
    };
    if (std::ranges::none_of(changes_, is_own) || std::ranges::any_of(changes_, spoils_match))
        return false;
    const Mention& thing = place.things.front();
    const auto is_namesake = [&](const Mention& other) {
        return same_name(other.term, thing.term);
    };
    const auto only_moves = [](const Change& change) { return change.effect < Effect::Halt; };
    if (std::ranges::count_if(left_, is_namesake) == 1) return true;
    return thing != actor_ && std::ranges::all_of(changes_, only_moves);
}

const Scene::Place& Scene::place_of(const Mention& mention) const {
    const auto found = std::ranges::find_if(
        places_, [&](const Place& place) { return place.at.shares_cell(mention); });
    return found == places_.end() ? places_.front() : *found;
}

bool Scene::begins_bracket(const Place& place) const {
    return &places_[place.from] == &place;
}

const Scene::Place* Scene::axis() const {
    const auto found =
        std::ranges::find_if(places_, [&](const Place& place) { return !begins_bracket(place); });
    return found == places_.end() ? nullptr : &*found;
}

std::string Scene::conditions() const {
    std::vector<std::string> clauses;
    for (const Place& place : places_) {
        if (!begins_bracket(place) || place.is_every) continue;
        clauses.push_back(&place == &places_.front()
                              ? actors_clause()
                              : "there is " + description(place) + " somewhere on the board" +
                                    with_others(placed(place.at.bracket, nullptr)));
    }
    return fmt::format("{}", fmt::join(clauses, " and "));
}

std::string Scene::actors_clause() const {
    const Place& own = places_.front();
    if (own.things.empty())
        return "there is " + description(own) + with_others(placed(actor_.bracket, nullptr));
    const auto next = std::find_if(places_.begin() + 1, places_.end(), [&](const Place& place) {
        return place.is_told && place.at.bracket == actor_.bracket;
    });
    const std::string link = next == places_.end() ? "" : approach(*next);
    const std::vector<std::string> others = placed(actor_.bracket, link.empty() ? nullptr : &*next);
    std::string rest = link;
    if (!link.empty()) {
        rest += description(*next);
        if (next->offset.or_more && directions_.faces()) rest += directions_.in_line();
        // Without a pause, what follows would seem to be more about that cell.
        if (!others.empty() && next->things.size() + next->absent.size() > 1) rest += ',';
    }
    rest += with_others(others);
    std::vector<std::string> verbs = company(own, true);
    const Modifier motion = actor_.term.modifier;
    if (motion == Modifier::Action) {
        verbs.push_back("acts" + rest);
    } else if (is_motion(motion)) {
        verbs.push_back("moves" + directions_.actors_way() + rest);
    } else if (motion == Modifier::Stationary) {
        verbs.push_back("is at rest" + rest);
    } else if (!rest.empty()) {
        verbs.push_back(link.empty() ? "has " + listed(others) : "is" + rest);
    }
    if (verbs.empty())
        return "there is " + (noun(actor_) == "player" ? "a player" : introduced(actor_));
    return with_article(noun(actor_)) + ' ' + listed(verbs);
}

/// " into ", " next to ": the words that lead from the actor's verb to its nearest neighbour. Empty
/// if there are none.
std::string Scene::approach(const Place& place) const {
    if (!place.offset.is_one()) return "";
    const bool is_far = place.offset.or_more;
    if (directions_.faces()) {
        if (place.offset.cells == directions_.sense()) return is_far ? " towards " : " into ";
        return is_far ? " away from " : "";
    }
    if (directions_.is_oriented()) return "";
    if (is_far) return directions_.in_line() + " as ";
    return actor_.term.modifier == Modifier::Perpendicular ? " past " : " next to ";
}

/// "a wall just beyond it", for each of the bracket's places after its first.
std::vector<std::string> Scene::placed(int bracket, const Place* except) const {
    std::vector<std::string> phrases;
    for (const Place& place : places_) {
        if (place.at.bracket == bracket && place.is_told && !begins_bracket(place) &&
            &place != except)
            phrases.push_back(description(place) + position(place));
    }
    return phrases;
}

std::string Scene::position(const Place& place) const {
    if (place.from == 0)
        return directions_.from_actor(place.offset, &place == axis() ? "" : name(places_.front()));
    const Place& landmark = places_[place.from];
    if (!begins_bracket(landmark)) {
        return place.offset.distance() +
               (begins_bracket(places_[landmark.from]) ? " beyond it" : " beyond that");
    }
    const bool is_clear = directions_.is_oriented() || &place == axis();
    return directions_.from_other(place.offset) +
           (is_clear ? "" : along_axis(directions_.sense() > 0));
}

std::string Scene::description(const Place& place) const {
    if (!place.things.empty())
        return fmt::format("{}{}", introduced(place.things.front()),
                           fmt::join(company(place, false), ""));
    std::vector<Mention> absent = place.absent;
    const bool is_free =
        std::erase_if(absent, [&](const Mention& one) { return noun(one) == "obstacle"; }) > 0;
    const std::size_t rank = rank_among(bare_cells(), place.at);
    return "a " + (rank > 0 ? ordinal_word(rank) + ' ' : "") + (is_free ? "free cell" : "cell") +
           (absent.empty() ? "" : " without " + any_of(absent, true));
}

/// What else the place's first thing must share its cell with, or must not: " on a target", or as a
/// verb "is on a target".
std::vector<std::string> Scene::company(const Place& place, bool as_verbs) const {
    const bool is_solid = words_.is_solid(place.things.front().term);
    std::vector<std::string> phrases;
    for (const Mention& other : std::span(place.things).subspan(1)) {
        const char* link = words_.is_solid(other.term) && !is_solid ? " under " : " on ";
        phrases.push_back((as_verbs          ? "is"
                           : phrases.empty() ? ""
                                             : " and") +
                          (link + introduced(other)));
    }
    if (place.absent.empty()) return phrases;
    if (is_solid) {
        phrases.push_back((as_verbs ? "is not on " : " that is not on ") +
                          any_of(place.absent, true));
    } else {
        phrases.push_back((as_verbs ? "has no " : " that has no ") + any_of(place.absent, false) +
                          " on it");
    }
    return phrases;
}

/// "a crate", "a second crate that moves down".
std::string Scene::introduced(const Mention& thing) const {
    const std::vector<Mention> all = namesakes(thing);
    const std::size_t rank = rank_among(all, thing);
    std::string text = rank == 0 ? with_article(noun(thing))
                                 : with_article(ordinal_word(rank) + ' ' + noun(thing));
    // Nothing stops two brackets from matching in one place.
    if (all.front().bracket != thing.bracket) text += " (or the same one)";
    const Modifier modifier = thing.term.modifier;
    if (modifier == Modifier::Stationary) return text + " at rest";
    if (modifier == Modifier::Action) return text + " that acts";
    return is_motion(modifier) ? text + " that moves" + way(thing, true) : text;
}

std::string Scene::any_of(const std::vector<Mention>& absent, bool with_articles) const {
    std::vector<std::string> nouns;
    for (const Mention& one : absent)
        nouns.push_back(with_articles ? with_article(noun(one)) : noun(one));
    return fmt::format("{}", fmt::join(nouns, " or "));
}

std::string Scene::the(const Mention& thing) const {
    if (place_of(thing).is_every) {
        if (noun(thing) == "player") return "the player";
        return "every " + noun(thing) + (rule_.left.size() > 1 ? " on the board" : "");
    }
    const std::vector<Mention> all = namesakes(thing);
    return "the " + (all.size() > 1 ? ordinal_word(rank_among(all, thing)) + ' ' : "") +
           noun(thing);
}

std::string Scene::name(const Place& place) const {
    if (!place.things.empty()) return the(place.things.front());
    const std::vector<Mention> all = bare_cells();
    return all.size() == 1 ? "that cell"
                           : "the " + ordinal_word(rank_among(all, place.at)) + " cell";
}

std::string Scene::spot(const Mention& after, const Mention& subject) const {
    const Place& place = place_of(after);
    if (!place.is_told) {
        const Place& landmark = places_[place.from];
        const bool is_own = !landmark.things.empty() && landmark.things.front() == subject;
        const std::string mark = is_own ? "where it was" : name(landmark);
        if (place.from == 0) return directions_.from_actor(place.offset, mark);
        return place.offset.distance() + " beyond " + mark;
    }
    if (place.things.empty())
        return is_nearest(place, subject) ? " in the nearest such cell" : " in " + name(place);
    const Mention& host = place.things.front();
    const bool host_stays = std::ranges::any_of(right_, [&](const Mention& other) {
        return other.shares_cell(host) && is_present(other.term) &&
               same_name(other.term, host.term);
    });
    if (!host_stays) return " where " + the(host) + " was";
    return words_.is_solid(host.term) ? " in " + the(host) + "'s cell" : " on " + the(host);
}

/// An ellipsis stretches from its shortest to its longest. So something that jumps across it takes
/// the nearest cell that will do, and is then no longer there to jump again.
bool Scene::is_nearest(const Place& place, const Mention& subject) const {
    const auto is_far = [](const Place& one) { return one.offset.or_more; };
    return directions_.is_oriented() && !rule_.random && rule_.left.size() == 1 &&
           bare_cells().size() == 1 && is_far(place) && place.offset.cells > 0 &&
           std::ranges::count_if(places_, is_far) == 1 && subject.cell < place.at.cell;
}

std::string Scene::way(const Mention& thing, bool stays) const {
    const Modifier motion = thing.term.modifier;
    if (const auto heading = directions_.compass(motion)) return *heading;
    const bool turns = motion == Modifier::TurnLeft || motion == Modifier::TurnRight;
    const bool onwards = (motion == Modifier::Forward) == (directions_.sense() > 0);
    if (directions_.faces()) {
        if (turns) return " to " + the(actor_) + "'s " + directions_.hand(motion);
        return onwards ? " the same way" : " the opposite way";
    }
    const Place* far = axis();
    if (far == nullptr) {
        if (turns) return " to the " + directions_.hand(motion) + " of the rule's direction";
        return onwards ? " in the rule's direction" : " against the rule's direction";
    }
    const Place& near = places_[far->from];
    const bool is_near = thing.shares_cell(near.at);
    if (turns) {
        return " to the " + directions_.hand(motion) +
               (is_near ? " when facing " + name(*far) : " as seen from " + name(near));
    }
    if (!stays || thing.bracket != near.at.bracket) return along_axis(onwards);
    const Place& other = is_near ? *far : near;
    const bool nears = (motion == Modifier::Forward) == (other.at.cell > thing.cell);
    return (nears ? " towards " : " away from ") + name(other);
}

std::string Scene::along_axis(bool onwards) const {
    const std::string near = name(places_[axis()->from]);
    const std::string far = name(*axis());
    return fmt::format(" in the direction from {} to {}", onwards ? near : far,
                       onwards ? far : near);
}

std::vector<Mention> Scene::namesakes(const Mention& thing) const {
    std::vector<Mention> all;
    for (const Place& place : places_) {
        for (const Mention& other : place.things) {
            if (!place.is_every && noun(other) == noun(thing)) all.push_back(other);
        }
    }
    return all;
}

std::vector<Mention> Scene::bare_cells() const {
    std::vector<Mention> all;
    for (const Place& place : places_) {
        if (place.is_told && place.things.empty()) all.push_back(place.at);
    }
    return all;
}

std::string Scene::noun(const Mention& thing) const {
    return noun_for(thing.term.name.text, words_);
}

}  // namespace rulewright::evolve

#include "interpreter/puzzlescript/anatomy/kind_names.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript {
namespace {

constexpr std::size_t shortest_stem = 3;

std::string_view without_number(std::string_view name) {
    name = name.substr(0, name.find_last_not_of("0123456789_") + 1);
    return name.substr(std::min(name.find_first_not_of('_'), name.size()));
}

/// What the name may be a numbered or turned form of: `arrow_up2` gives "arrow_up" and "arrow".
std::vector<std::string_view> stems_of(std::string_view name) {
    name = without_number(name);
    std::vector<std::string_view> stems{name};
    for (const std::string_view way : {"up", "down", "left", "right", "north", "south", "west",
                                       "east", "u", "d", "l", "r", "h", "v"}) {
        if (name.ends_with(way))
            stems.push_back(without_number(name.substr(0, name.size() - way.size())));
        if (name.starts_with(way)) stems.push_back(without_number(name.substr(way.size())));
    }
    return stems;
}

}  // namespace

KindNames::KindNames(const std::vector<ObjectPart>& objects, const GameInfo& info,
                     const std::vector<syntax::LegendEntry>& legend, const Dictionary& dictionary)
    : objects_(objects), info_(info), legend_(legend), dictionary_(dictionary) {}

std::string KindNames::list(const std::set<ObjectId>& kinds, const syntax::Rule& rule,
                            bool with_markers) const {
    const std::set<ObjectId> named = nameable(kinds, with_markers);
    const auto is_player = [&](ObjectId kind) { return has_role(kind, Role::Player); };
    if (named.empty()) return std::ranges::any_of(kinds, is_player) ? "player" : "";
    if (std::string word = stem(named); !word.empty()) return word;
    const std::string& first = info_.objects[index(*named.begin())].name;
    if (named.size() == 1) return first;
    if (named.size() == 2) return first + " and " + info_.objects[index(*named.rbegin())].name;
    if (std::string word = written_property(named, rule, with_markers); !word.empty()) return word;
    if (std::string word = exact_property(named); !word.empty()) return word;
    return fmt::format("{} and {} others", first, named.size() - 1);
}

bool KindNames::have_one_name(const std::set<ObjectId>& kinds) const {
    const std::set<ObjectId> named = nameable(kinds, false);
    return !named.empty() &&
           (!stem(named).empty() || (named.size() > 2 && !exact_property(named).empty()));
}

std::set<ObjectId> KindNames::nameable(std::set<ObjectId> kinds, bool with_markers) const {
    std::erase_if(kinds, [&](ObjectId kind) {
        return has_role(kind, Role::Floor) || has_role(kind, Role::Player) ||
               (!with_markers && has_role(kind, Role::Marker));
    });
    return kinds;
}

std::set<ObjectId> KindNames::kinds_called(const std::string& name, bool with_markers) const {
    std::set<ObjectId> kinds;
    for (const ObjectId object : dictionary_[name].objects)
        kinds.insert(objects_[index(object)].kind);
    return nameable(std::move(kinds), with_markers);
}

/// The word that the kinds' objects are all forms of, if no other object is.
std::string KindNames::stem(const std::set<ObjectId>& kinds) const {
    for (const std::string_view word : stems_of(info_.objects[index(*kinds.begin())].name)) {
        std::set<ObjectId> fitting;
        std::size_t forms = 0;
        for (std::size_t object = 0; object < objects_.size(); ++object) {
            if (std::ranges::count(stems_of(info_.objects[object].name), word) == 0) continue;
            fitting.insert(objects_[object].kind);
            ++forms;
        }
        if (word.size() >= shortest_stem && forms > 1 && fitting == kinds) return std::string(word);
    }
    return "";
}

std::string KindNames::exact_property(const std::set<ObjectId>& kinds) const {
    for (const syntax::LegendEntry& entry : legend_) {
        if (entry.kind == syntax::LegendKind::Property && entry.name.text.size() > 1 &&
            kinds_called(entry.name.text, false) == kinds)
            return lower_case(entry.name.text);
    }
    return "";
}

/// The narrowest of the rule's own names that covers the kinds. It may cover more, since a rule's
/// facts leave out what cannot matter.
std::string KindNames::written_property(const std::set<ObjectId>& kinds, const syntax::Rule& rule,
                                        bool with_markers) const {
    std::set<std::string> names;
    for (const auto* side : {&rule.left, &rule.right}) {
        for (const syntax::Bracket& bracket : *side) {
            for (const syntax::Cell& cell : bracket) {
                for (const syntax::Term& term : cell.terms) {
                    if (term.modifier != syntax::Modifier::No && term.name.text.size() > 1)
                        names.insert(lower_case(term.name.text));
                }
            }
        }
    }
    std::string best;
    std::size_t fewest = SIZE_MAX;
    for (const std::string& name : names) {
        const std::set<ObjectId> covered = kinds_called(name, with_markers);
        if (covered.size() >= fewest || !std::ranges::includes(covered, kinds)) continue;
        best = name;
        fewest = covered.size();
    }
    return best;
}

}  // namespace rulewright::puzzlescript

#include "interpreter/puzzlescript/compiler/redeclared.hpp"

#include <algorithm>
#include <set>

#include "grammar/text.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

std::string key_of(const Name& name) {
    return lower_case(name.word.text);
}

}  // namespace

Redeclared::Redeclared(std::span<const Name> names, LimitedCount& mentions)
    : names_(names), mentions_(mentions) {
    for (const Name& name : names_) {
        if (name.kind != NameKind::Object) continue;
        objects_.emplace(key_of(name), name.first);
        conditions_[key_of(name)] = {name.first};
    }
    sort_into_tables();
    find_conditions();
    find_glyphs();
}

std::vector<std::string> Redeclared::member_names(const Name& name) const {
    std::vector<std::string> keys;
    for (const NameId member : name.members) keys.push_back(key_of(names_[index(member)]));
    return keys;
}

/// A synonym of an aggregate or a property goes into that kind's table, and replaces any entry of
/// the same name.
void Redeclared::sort_into_tables() {
    for (const Name& name : names_) {
        if (name.kind == NameKind::Object || !name.synonym_of.empty()) continue;
        (name.kind == NameKind::Aggregate ? aggregates_ : properties_)[key_of(name)] =
            member_names(name);
    }
    for (const Name& name : names_) {
        const std::string& target = name.synonym_of;
        if (target.empty()) continue;
        Table& table = aggregates_.contains(target) ? aggregates_ : properties_;
        if (table.contains(target)) {
            mentions_.add(table[target].size(), name.word.at);
            table[key_of(name)] = table[target];
        } else {
            synonyms_[key_of(name)] = target;
        }
    }
}

void Redeclared::find_conditions() {
    for (const Name& name : names_) {
        if (!name.synonym_of.empty()) {
            if (conditions_.contains(name.synonym_of))
                conditions_[key_of(name)] = matched_by({name.synonym_of});
        } else if (name.kind == NameKind::Property) {
            conditions_[key_of(name)] = matched_by(member_names(name));
        }
    }
}

/// Synonyms go first, so one that leads to an aggregate has to wait for the second round.
void Redeclared::find_glyphs() {
    glyphs_ = objects_;
    for (std::size_t known = 0; std::exchange(known, glyphs_.size()) != glyphs_.size();) {
        mentions_.add(names_.size(), {});
        for (const Name& name : names_) {
            const auto target = glyphs_.find(name.synonym_of);
            if (target != glyphs_.end()) glyphs_.emplace(key_of(name), target->second);
        }
        for (std::size_t id = 0; id < names_.size(); ++id) {
            if (names_[id].kind == NameKind::Aggregate && names_[id].synonym_of.empty())
                glyphs_.emplace(key_of(names_[id]), make_id<NameId>(id));
        }
    }
}

/// Follows synonyms to their end. Redeclared ones can form a cycle, so it stops at a name that it
/// has seen.
std::string Redeclared::behind_synonyms(std::string name) const {
    std::set<std::string> passed;
    while (synonyms_.contains(name) && passed.insert(name).second) name = synonyms_.at(name);
    mentions_.add(passed.size(), {});
    return name;
}

/// A member that is itself in the table is replaced by its own members, which go to the end of the
/// list.
std::vector<NameId> Redeclared::spell_out(std::vector<std::string> waiting,
                                          const Table& table) const {
    std::vector<NameId> members;
    std::set<std::string> seen;
    for (std::size_t next = 0; next < waiting.size(); ++next) {
        mentions_.add(1, {});
        const std::string name = behind_synonyms(waiting[next]);
        if (!seen.insert(name).second) continue;
        if (const auto entry = table.find(name); entry != table.end()) {
            waiting.insert(waiting.end(), entry->second.begin(), entry->second.end());
        } else if (objects_.contains(name)) {
            members.push_back(objects_.at(name));
        }
    }
    return members;
}

std::vector<NameId> Redeclared::matched_by(const std::vector<std::string>& names) const {
    std::set<NameId> objects;
    for (const std::string& name : names) {
        const auto found = conditions_.find(name);
        if (found == conditions_.end()) continue;
        mentions_.add(found->second.size(), {});
        objects.insert(found->second.begin(), found->second.end());
    }
    return {objects.begin(), objects.end()};
}

Redeclared::Meaning Redeclared::in_rules(const std::string& name) const {
    const std::string target = aggregates_.contains(name) ? name : behind_synonyms(name);
    if (aggregates_.contains(target))
        return {NameKind::Aggregate, spell_out(aggregates_.at(target), aggregates_)};
    if (properties_.contains(target))
        return {NameKind::Property, spell_out(properties_.at(target), properties_)};
    return {NameKind::Synonym, spell_out({target}, {})};
}

Redeclared::Meaning Redeclared::in_conditions(const std::string& name) const {
    if (conditions_.contains(name)) return {NameKind::Property, matched_by({name})};
    const Meaning aggregate = in_rules(name);
    return {aggregate.kind, matched_by(member_names({.members = aggregate.members}))};
}

std::optional<NameId> Redeclared::in_levels(const std::string& name) const {
    const auto found = glyphs_.find(name);
    return found == glyphs_.end() ? std::nullopt : std::optional(found->second);
}

Redeclared::Meaning Redeclared::as_player(const std::string& name) const {
    Meaning all = in_rules(name);
    const auto add = [&](const std::vector<NameId>& more) {
        all.members.insert(all.members.end(), more.begin(), more.end());
    };
    if (objects_.contains(name)) add({objects_.at(name)});
    if (synonyms_.contains(name)) add(spell_out({name}, properties_));
    if (properties_.contains(name)) add(spell_out(properties_.at(name), properties_));
    return all;
}

}  // namespace rulewright::puzzlescript::compiler

#include "interpreter/puzzlescript/compiler/names.hpp"

#include <algorithm>
#include <ranges>

#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/redeclared.hpp"

namespace rulewright::puzzlescript::compiler {
namespace {

/// Leaves only the last mention of each: that one decides the order of objects and of rules.
void keep_last_mentions(std::vector<NameId>& ids) {
    if (ids.size() < 2) return;
    std::vector<bool> seen(index(std::ranges::max(ids)) + 1);
    auto kept = ids.end();
    for (const NameId id : std::views::reverse(ids)) {
        if (!seen[index(id)]) *--kept = id;
        seen[index(id)] = true;
    }
    ids.erase(ids.begin(), kept);
}

/// Whether a line that starts with this name would be read as a heading.
bool starts_like_heading(const std::string& lower) {
    return std::ranges::any_of(section_names, [&](std::string_view heading) {
        if (!lower.starts_with(heading)) return false;
        const std::u32string rest = to_code_points(lower.substr(heading.size()));
        return rest.empty() || !is_letter(rest[0]);
    });
}

/// A parsed name always passes this test, but one in a tree that was built in code may not.
bool can_be_written(const syntax::Word& word, std::string_view forbidden) {
    return !word.text.empty() && word.text[0] != ')' &&
           word.text.find_first_of(forbidden) == std::string::npos &&
           std::ranges::none_of(to_code_points(word.text), is_space);
}

/// Where a name was declared twice, the legend and the layers take the first of the lowest rank.
NameKind kind_as_written(const Name& name) {
    return name.synonym_of.empty() ? name.kind : NameKind::Synonym;
}

}  // namespace

Names::Names(const syntax::Tree& tree, Reporter& reporter, LimitedCount& mentions)
    : reporter_(reporter), mentions_(mentions) {
    names_.reserve(tree.objects.size() + tree.legend.size());
    meanings_.reserve(names_.capacity());
    LimitedCount object_count(object_limit, reporter);
    for (const syntax::Object& object : tree.objects) {
        object_count.add(1, object.name.at);
        declare_object(object);
    }
    for (const syntax::LegendEntry& entry : tree.legend) declare_entry(entry);
    place_in_layers(tree.layers);
    for (Name& name : names_) {
        settle_layer(name);
        check_layers(name);
    }
    if (redeclared_) separate_meanings();
}

std::optional<NameId> Names::find(std::string_view text, Use use) const {
    const auto found = meanings_.find(lower_case(text));
    if (found == meanings_.end()) return std::nullopt;
    return found->second[index(redeclared_ ? use : Use::Declaration)];
}

void Names::report_unknown(const syntax::Word& word) const {
    std::vector<std::string> known;
    for (const Name& name : names_) known.push_back(name.word.text);
    if (word.text.starts_with("..")) known = {"..."};
    reporter_.error(word.at, "{} is not declared in OBJECTS or earlier in the LEGEND{}",
                    quote(word.text), did_you_mean(word.text, known));
}

Thing Names::thing(NameId id) const {
    Thing thing{.together = (*this)[id].kind == NameKind::Aggregate};
    for (const NameId member : (*this)[id].members) thing.objects.push_back((*this)[member].object);
    std::ranges::sort(thing.objects);
    thing.objects.erase(std::ranges::unique(thing.objects).begin(), thing.objects.end());
    return thing;
}

void Names::declare(Name name) {
    enforce(name_limit, names_.size() + 1, name.word.at, reporter_);
    const auto id = make_id<NameId>(names_.size());
    const auto [place, is_new] = meanings_.try_emplace(lower_case(name.word.text), Meanings{id});
    auto& [lower, meanings] = *place;
    if (starts_like_heading(lower)) {
        reporter_.error(name.word.at, "{} is a heading and cannot be a name",
                        quote(name.word.text));
    } else if (find_keyword(modifier_names, lower) && is_word(lower) && lower != "v") {
        reporter_.warning(name.word.at, "{} is a keyword, so rules cannot name this object",
                          quote(name.word.text));
    }
    if (!is_new) {
        const Name& earlier = (*this)[meanings[index(Use::Declaration)]];
        reporter_.error(
            name.word.at, "{} is declared already{}", quote(name.word.text),
            earlier.word.at.line > 0 ? fmt::format(", on line {}", earlier.word.at.line) : "");
        if (name.kind == NameKind::Object && earlier.kind == NameKind::Object) return;
        if (kind_as_written(name) < kind_as_written(earlier))
            meanings[index(Use::Declaration)] = id;
        redeclared_ = true;
    }
    names_.push_back(std::move(name));
}

void Names::declare_object(const syntax::Object& object) {
    const auto id = make_id<NameId>(names_.size());
    if (!is_word(object.name.text)) {
        reporter_.error(object.name.at, "an object's name is made of letters and digits, unlike {}",
                        quote(object.name.text));
    }
    declare({.word = object.name, .members = {id}, .first = id, .definition = &object});
    // A second declaration of an object is skipped, and its aliases go to the object declared
    // before it.
    if (index(id) < names_.size()) last_object_ = id;
    if (!last_object_) return;
    for (const syntax::Word& alias : object.aliases) {
        const auto taken = find(alias.text);
        if (taken && (*this)[*taken].kind == NameKind::Object) {
            reporter_.error(alias.at, "{} is the name of an object already", quote(alias.text));
        } else if (!can_be_written(alias, "()")) {
            reporter_.error(alias.at, "{} cannot be a name", quote(alias.text));
        } else {
            declare({.word = alias,
                     .kind = NameKind::Synonym,
                     .members = {*last_object_},
                     .first = *last_object_,
                     .synonym_of = lower_case((*this)[*last_object_].word.text)});
        }
    }
}

void Names::declare_entry(const syntax::LegendEntry& entry) {
    const bool is_synonym = entry.kind == syntax::LegendKind::Synonym;
    if (!can_be_written(entry.name, "(=") || entry.members.empty() ||
        is_synonym != (entry.members.size() == 1)) {
        reporter_.error(entry.name.at, "the legend entry {} is not well formed",
                        quote(entry.name.text));
        return;
    }
    Name name{.word = entry.name, .kind = NameKind::Synonym};
    if (entry.kind == syntax::LegendKind::Aggregate) name.kind = NameKind::Aggregate;
    if (entry.kind == syntax::LegendKind::Property) name.kind = NameKind::Property;
    for (const syntax::Word& member : entry.members) add_member(name, member);
    std::vector<std::string> others;
    for (const syntax::Word& member : entry.members) others.push_back(lower_case(member.text));
    std::erase(others, lower_case(entry.name.text));
    if (is_synonym && others.empty()) return;
    if (others.size() == 1) name.synonym_of = others[0];
    const std::size_t mentioned = name.members.size();
    keep_last_mentions(name.members);
    if (name.kind == NameKind::Aggregate && name.members.size() < mentioned) {
        reporter_.error(name.word.at, "{} holds the same object twice", quote(name.word.text));
    }
    declare(std::move(name));
}

void Names::add_member(Name& name, const syntax::Word& member) {
    const auto id = is_word(member.text) ? find(member.text) : std::nullopt;
    if (lower_case(member.text) == lower_case(name.word.text)) {
        reporter_.error(member.at, "{} cannot be defined by itself", quote(member.text));
        return;
    }
    if (!id) return report_unknown(member);
    const Name& part = (*this)[*id];
    if (name.kind == NameKind::Synonym) {
        name.kind = std::max(part.kind, NameKind::Synonym);
    } else if (part.kind >= NameKind::Aggregate && part.kind != name.kind) {
        const bool together = part.kind == NameKind::Aggregate;
        reporter_.error(member.at, R"({} is made with "{}", so it cannot be joined with "{}")",
                        quote(member.text), together ? "and" : "or", together ? "or" : "and");
        return;
    }
    mentions_.add(part.members.size(), member.at);
    if (name.members.empty()) name.first = part.first;
    name.members.insert(name.members.end(), part.members.begin(), part.members.end());
}

void Names::place_in_layers(const std::vector<syntax::Layer>& layers) {
    for (const syntax::Layer& layer : layers) {
        if (layer.members.empty()) continue;
        const auto id = make_id<LayerId>(layer_count_++);
        enforce(layer_limit, layer_count_, layer.members[0].at, reporter_);
        for (const syntax::Word& word : layer.members) {
            if (layer.members.size() > 1 && lower_case(word.text) == "background") {
                reporter_.error(word.at, "{} needs a layer to itself", quote(word.text));
            }
            place(word, id);
        }
    }
    keep_last_mentions(objects_);
    for (std::size_t i = 0; i < objects_.size(); ++i) {
        names_[index(objects_[i])].object = make_id<ObjectId>(i);
    }
}

void Names::place(const syntax::Word& word, LayerId layer) {
    const auto id = is_word(word.text) ? find(word.text) : std::nullopt;
    if (!id) return report_unknown(word);
    const Name& name = (*this)[*id];
    if (name.kind == NameKind::Aggregate) {
        reporter_.error(word.at, R"({} is made with "and", so its objects cannot share a layer)",
                        quote(word.text));
        return;
    }
    mentions_.add(name.members.size(), word.at);
    const Name* moved = nullptr;
    for (const NameId member : name.members) {
        Name& object = names_[index(member)];
        if (object.layer && object.layer != layer) moved = &object;
        object.layer = layer;
        objects_.push_back(member);
    }
    if (moved != nullptr) {
        reporter_.warning(word.at, "{} is in an earlier layer too; only its last layer counts",
                          quote(moved->word.text));
    }
}

void Names::settle_layer(Name& name) {
    if (name.kind == NameKind::Object || name.members.empty()) return;
    const auto layer_of = [&](NameId member) { return (*this)[member].layer; };
    name.layer = layer_of(name.members[0]);
    for (const NameId member : name.members) {
        if (layer_of(member) != name.layer) name.layer.reset();
    }
}

void Names::check_layers(const Name& name) const {
    if (name.kind == NameKind::Object && !name.layer) {
        reporter_.error(name.word.at, "{} is in no collision layer", quote(name.word.text));
    }
    if (name.kind != NameKind::Aggregate) return;
    const auto layer_of = [&](NameId member) { return (*this)[member].layer; };
    std::vector<NameId> by_layer = name.members;
    std::ranges::sort(by_layer, {}, layer_of);
    const auto clash = std::ranges::adjacent_find(by_layer, {}, layer_of);
    if (clash != by_layer.end() && layer_of(*clash)) {
        reporter_.error(name.word.at, "{} and {} share a layer, so {} cannot hold both",
                        quote((*this)[clash[0]].word.text), quote((*this)[clash[1]].word.text),
                        quote(name.word.text));
    }
}

/// Gives every name a meaning of its own for each use.
void Names::separate_meanings() {
    const std::vector<Name> declared = names_;
    const Redeclared tables(declared, mentions_);
    for (auto& [text, meanings] : meanings_) {
        const NameId original = meanings[index(Use::Declaration)];
        const bool is_object = declared[index(original)].kind == NameKind::Object;
        const auto add = [&](Redeclared::Meaning meaning) {
            if (is_object && meaning.members == std::vector{original}) return original;
            Name& name = names_.emplace_back(Name{.word = declared[index(original)].word,
                                                  .kind = meaning.kind,
                                                  .members = std::move(meaning.members)});
            if (!name.members.empty()) name.first = name.members.front();
            settle_layer(name);
            return make_id<NameId>(names_.size() - 1);
        };
        meanings[index(Use::Condition)] = add(tables.in_conditions(text));
        meanings[index(Use::Level)] = tables.in_levels(text).value_or(original);
        meanings[index(Use::Player)] = text == "player" ? add(tables.as_player(text)) : original;
        meanings[index(Use::Rule)] = add(tables.in_rules(text));
        Name& in_rules = names_[index(meanings[index(Use::Rule)])];
        if (in_rules.kind != NameKind::Property) continue;
        in_rules.matches = meanings[index(Use::Condition)];
        if (is_object) in_rules.namesake = original;
    }
    // If a member of an aggregate has been redeclared as a property, rules see the property.
    for (const auto& [text, meanings] : meanings_) {
        Name& aggregate = names_[index(meanings[index(Use::Rule)])];
        if (aggregate.kind != NameKind::Aggregate) continue;
        for (NameId& member : aggregate.members) {
            const NameId in_rules = *find((*this)[member].word.text, Use::Rule);
            if ((*this)[in_rules].kind == NameKind::Property && !(*this)[in_rules].members.empty())
                member = in_rules;
        }
    }
}

}  // namespace rulewright::puzzlescript::compiler

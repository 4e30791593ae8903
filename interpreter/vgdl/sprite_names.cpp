#include "interpreter/vgdl/sprite_names.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "grammar/text.hpp"
#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {
namespace {

constexpr std::size_t max_declarations = 4 * max_types;

[[noreturn]] void refuse_more_types(Position at) {
    throw InputError(Diagnostics{
        {.at = at, .message = fmt::format("a game may have {} types of sprite", max_types)}});
}

/// The wall goes first and the avatar last, since that is also the order of drawing.
std::vector<Declaration> with_default_sprites(std::vector<Declaration> declarations) {
    const auto lacks = [&](std::string_view name) {
        return std::ranges::none_of(declarations, [&](const Declaration& declaration) {
            return same_name(declaration.name.text, name);
        });
    };
    if (lacks("wall")) {
        for (Declaration& declaration : declarations) {
            if (declaration.parent) ++*declaration.parent;
        }
        declarations.insert(declarations.begin(), Declaration{Word{"wall"}, {Word{"Immovable"}}});
    }
    if (lacks("avatar")) declarations.push_back({Word{"avatar"}, {Word{"MovingAvatar"}}});
    return declarations;
}

/// The names, in lower case, that a level or a call may make a sprite of.
std::set<std::string> names_to_make(const Description& description) {
    std::set<std::string> names;
    for (const Mapping& mapping : with_default_letters(description.mappings)) {
        for (const Word& sprite : mapping.sprites) names.insert(lower_case(sprite.text));
    }
    const auto add = [&](const Call& call) {
        for (const auto& [name, value] : call.parameters) {
            if (same_name(name.text, "stype") || same_name(name.text, "spawnBehind")) {
                names.insert(lower_case(value.text));
            }
        }
    };
    for (const Declaration& declaration : description.sprites) add(declaration.call);
    for (const Interaction& interaction : description.interactions) {
        const std::string effect = lower_case(interaction.effect.name.text);
        if (effect.starts_with("spawn") || effect.starts_with("transform")) add(interaction.effect);
    }
    return names;
}

}  // namespace

std::vector<Mapping> with_default_letters(const std::vector<Mapping>& mappings) {
    std::vector<Mapping> all{{Word{"w"}, {Word{"wall"}}}, {Word{"A"}, {Word{"avatar"}}}};
    for (const Mapping& mapping : mappings) {
        std::erase_if(all,
                      [&](const Mapping& known) { return known.glyph.text == mapping.glyph.text; });
    }
    all.insert(all.end(), mappings.begin(), mappings.end());
    return all;
}

SpriteNames::SpriteNames(const Description& description, Diagnostics& found) : found_(found) {
    if (description.sprites.size() > max_declarations) {
        refuse_more_types(description.sprites[max_declarations].name.at);
    }
    const std::vector<Declaration> declarations = with_default_sprites(description.sprites);
    inherit(declarations);
    number_types(description);
    gather_families(declarations);
}

void SpriteNames::inherit(const std::vector<Declaration>& declarations) {
    // The class that each declaration passes to its subtypes, which is not always its own.
    std::vector<Word> passed_down;
    for (const auto& [name, call, parent] : declarations) {
        if (const Named* earlier = last_called(name.text);
            earlier && earlier->name.text != name.text) {
            add_error(
                found_, name.at,
                fmt::format("\"{}\" differs from \"{}\" only in letter case, which is ignored",
                            name.text, earlier->name.text));
        }
        Named named{name, call};
        if (parent) {
            names_[*parent].has_subtypes = true;
            const std::vector<Parameter>& inherited = names_[*parent].call.parameters;
            named.call.parameters.insert(named.call.parameters.begin(), inherited.begin(),
                                         inherited.end());
            if (!passed_down[*parent].text.empty()) named.call.name = passed_down[*parent];
        }
        passed_down.push_back(call.name.text.empty() ? named.call.name : call.name);
        names_.push_back(std::move(named));
    }
    for (std::size_t i = 0; i < names_.size(); ++i) {
        const Word& in_force = names_[i].call.name;
        if (names_[i].has_subtypes || same_name(passed_down[i].text, in_force.text)) continue;
        add_warning(
            found_, passed_down[i].at,
            fmt::format("the parent's class {} overrides {}", in_force.text, passed_down[i].text));
    }
}

void SpriteNames::number_types(const Description& description) {
    const std::set<std::string> made = names_to_make(description);
    std::size_t count = 0;
    for (Named& named : names_) {
        const bool is_made =
            made.contains(lower_case(named.name.text)) && !named.call.name.text.empty();
        if (last_called(named.name.text) != &named || (named.has_subtypes && !is_made)) continue;
        if (count == max_types) refuse_more_types(named.name.at);
        named.type = make_id<TypeId>(count++);
    }
}

void SpriteNames::gather_families(const std::vector<Declaration>& declarations) {
    std::vector<TypeSet> own;
    own.reserve(names_.size());
    for (const Named& named : names_) own.push_back(exactly(&named.name));
    for (std::size_t below = 0; below < names_.size(); ++below) {
        for (std::optional above = below; above; above = declarations[*above].parent) {
            names_[*above].family |= own[below];
            names_[below].family |= own[*above];
        }
    }
    for (std::size_t i = 0; i < names_.size(); ++i) {
        const Declaration& declaration = declarations[i];
        if (declaration.parent) names_[i].singletons = names_[*declaration.parent].singletons;
        if (Parameters(declaration.call, found_).boolean("singleton")) {
            names_[i].singletons |= names_[i].family;
        }
    }
}

std::vector<const Named*> SpriteNames::types() const {
    std::vector<const Named*> typed;
    for (const Named& named : names_) {
        if (named.type) typed.push_back(&named);
    }
    return typed;
}

const Named* SpriteNames::last_called(std::string_view name) const {
    const auto found = std::find_if(names_.rbegin(), names_.rend(), [&](const Named& named) {
        return same_name(named.name.text, name);
    });
    return found == names_.rend() ? nullptr : &*found;
}

const Named* SpriteNames::find(const Word* word) const {
    if (word == nullptr) return nullptr;
    if (const Named* named = last_called(word->text)) return named;
    std::vector<std::string> known{"EOS", "TIME"};
    for (const Named& named : names_) known.push_back(named.name.text);
    add_error(
        found_, word->at,
        fmt::format("there is no sprite \"{}\"{}", word->text, did_you_mean(word->text, known)));
    return nullptr;
}

TypeSet SpriteNames::family(const Word* word) const {
    const Named* named = find(word);
    return named != nullptr ? named->family : TypeSet();
}

TypeSet SpriteNames::exactly(const Word* word) const {
    const Named* named = find(word);
    return named != nullptr && named->type ? TypeSet(*named->type) : TypeSet();
}

std::optional<TypeId> SpriteNames::to_make(const Word* word) const {
    const Named* named = find(word);
    if (named == nullptr) return std::nullopt;
    if (!named->call.name.text.empty()) return named->type;
    add_error(found_, word->at,
              fmt::format("\"{}\" has no class, so no sprite can be made of it", word->text));
    return std::nullopt;
}

}  // namespace rulewright::vgdl

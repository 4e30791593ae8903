#include "interpreter/vgdl/compiler.hpp"

#include <algorithm>
#include <tuple>

#include "grammar/text.hpp"
#include "interpreter/vgdl/words.hpp"

namespace rulewright::vgdl {
namespace {

using Test = Termination::Test;

struct TerminationKind {
    std::string_view name;
    Test test;
    /// The parameters that name what it counts. The first is required.
    std::vector<std::string_view> counted;
    bool counts_kinds = false;
};

const std::vector<TerminationKind> termination_kinds{
    {"SpriteCounter", Test::AtMost, {"stype"}},
    {"SpriteCounterMore", Test::AtLeast, {"stype"}},
    {"MultiSpriteCounter", Test::Exactly, {"stype1", "stype2", "stype3"}},
    {"MultiSpriteCounterSubTypes", Test::Exactly, {"stype1"}, true},
    {"Timeout", Test::Timeout},
};

void check_game_line(const Call& game, Diagnostics& found) {
    if (!same_name(game.name.text, "BasicGame")) {
        return refuse_word(found, game.name, "kind of game", {"BasicGame"});
    }
    Parameters parameters(game, found);
    parameters.ignore(
        {"square_size", "key_handler", "obs", "block_size", "frame_rate", "load_save_enabled"});
    static_cast<void>(parameters.integer("no_players", 1, 1, 1));
    parameters.finish();
}

void compile_termination(const Call& call, const SpriteNames& names, Rules& rules,
                         Diagnostics& found) {
    const TerminationKind* kind = look_up(termination_kinds, call.name, "termination", found);
    if (kind == nullptr) return;
    Parameters parameters(call, found);
    Termination termination{.test = kind->test,
                            .limit = parameters.integer("limit", 0),
                            .outcome = parameters.boolean("win") ? Outcome::Won : Outcome::Lost};
    for (const std::string_view name : kind->counted) {
        const Word* word =
            name == kind->counted.front() ? parameters.require(name) : parameters.find(name);
        for (const TypeId type : names.family(word)) termination.counted.push_back(type);
    }
    if (kind->counts_kinds) termination.kinds = parameters.integer("subTypesNum", -1);
    parameters.finish();
    rules.terminations.push_back(std::move(termination));
}

/// A glyph that names no sprite is an error only in a level that uses it.
void compile_mapping(const Mapping& mapping, const SpriteNames& names, Rules& rules,
                     Diagnostics& found) {
    const Glyph glyph = to_code_points(mapping.glyph.text).front();
    rules.mapping[glyph].clear();
    rules.faulty_glyphs.erase(glyph);
    for (const Word& sprite : mapping.sprites) {
        if (const std::optional<TypeId> type = names.to_make(&sprite)) {
            rules.mapping[glyph].push_back(*type);
            continue;
        }
        rules.mapping.erase(glyph);
        rules.faulty_glyphs[glyph] = found.back();
        found.back().severity = Severity::Warning;
        if (const bool is_default = sprite.at.line == 0; is_default) found.pop_back();
        return;
    }
}

/// The types that send some avatar back, and that nothing pushes.
std::vector<ObjectId> find_walls(const Rules& rules) {
    TypeSet stopping;
    TypeSet pushed;
    for (const Rule& rule : rules.rules) {
        const bool stops = rule.effect == Effect::StepBack || rule.effect == Effect::UndoAll;
        if (stops && rule.first.meets(rules.avatars)) stopping |= rule.second;
        if (rule.effect == Effect::UndoAll && rule.second.meets(rules.avatars))
            stopping |= rule.first;
        if (rule.effect == Effect::BounceForward) pushed |= rule.first;
    }
    std::vector<ObjectId> walls;
    for (const TypeId type : stopping - pushed - rules.avatars) walls.push_back(object_of(type));
    return walls;
}

/// One faulty line is reported once for each subtype and each partner, so remove the repeats.
void sort_without_repeats(Diagnostics& found) {
    const auto key = [](const Diagnostic& one) { return std::tie(one.at, one.message); };
    std::ranges::sort(found, {}, key);
    found.erase(std::ranges::unique(found, {}, key).begin(), found.end());
}

}  // namespace

Rules compile(const Description& description, Diagnostics& found) {
    Rules rules;
    check_game_line(description.game, found);
    const SpriteNames names(description, found);
    compile_sprites(names, rules, found);
    compile_interactions(description.interactions, names, rules, found);
    rules.info.walls = find_walls(rules);
    for (const Mapping& mapping : with_default_letters(description.mappings)) {
        compile_mapping(mapping, names, rules, found);
    }
    for (const Call& call : description.terminations)
        compile_termination(call, names, rules, found);
    const auto& terminations = rules.terminations;
    if (!has_errors(found) &&
        std::ranges::count(terminations, Outcome::Won, &Termination::outcome) == 0) {
        add_warning(found, description.game.name.at, "no termination has win=True");
    }
    rules.terminations.push_back({.test = Test::Timeout, .limit = last_tick});
    sort_without_repeats(found);
    return rules;
}

}  // namespace rulewright::vgdl

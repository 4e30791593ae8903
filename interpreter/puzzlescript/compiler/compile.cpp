#include "grammar/puzzlescript/keywords.hpp"
#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"

namespace rulewright::puzzlescript {
namespace compiler {
namespace {

/// Official PuzzleScript gives up after more than this many.
constexpr std::size_t most_errors_played = 5;

void compile_objects(const Names& names, const Palette& palette, Program& program,
                     Reporter& reporter) {
    program.info.objects.resize(names.objects().size());
    for (const Name& name : names.all()) {
        if (name.kind != NameKind::Object) continue;
        const Sprite sprite = compile_sprite(*name.definition, palette, reporter);
        if (name.layer)
            program.info.objects[index(name.object)] = {lower_case(name.word.text), sprite};
    }
    program.layers.resize(names.layer_count());
    for (const NameId id : names.objects()) {
        program.layer_of.push_back(*names[id].layer);
        program.layers[index(*names[id].layer)].push_back(names[id].object);
    }
}

std::optional<NameId> find_essential(std::string_view word, const Names& names,
                                     Reporter& reporter) {
    const std::optional<NameId> id = names.find(word);
    if (!id) reporter.error({}, "the game needs an object or legend entry called {}", quote(word));
    return id;
}

ObjectId find_background(const Names& names, Reporter& reporter) {
    std::optional<NameId> id = find_essential("Background", names, reporter);
    if (id && names[*id].kind != NameKind::Object) id = names.find("Background", Use::Rule);
    if (!id || names[*id].members.empty()) return {};
    const Name& name = names[*id];
    if (name.kind == NameKind::Aggregate) {
        reporter.error(name.word.at, R"({} cannot be made with "and")", quote(name.word.text));
        return {};
    }
    if (name.kind == NameKind::Property && !name.layer) {
        reporter.error(name.word.at, "the objects of {} must all be in one layer",
                       quote(name.word.text));
    }
    return names[name.first].object;
}

Thing find_player(const Names& names, Reporter& reporter) {
    if (!find_essential("Player", names, reporter)) return {};
    return names.thing(*names.find("Player", Use::Player));
}

std::optional<Thing> find_thing(const syntax::Word& word, const Names& names, Reporter& reporter,
                                LimitedCount& mentions) {
    const std::optional<NameId> id = names.find(word.text, Use::Condition);
    if (!id) {
        names.report_unknown(word);
        return std::nullopt;
    }
    if (!is_word(word.text)) {
        reporter.error(word.at, "a win condition takes names made of letters and digits, not {}",
                       quote(word.text));
    }
    mentions.add(names[*id].members.size(), word.at);
    return names.thing(*id);
}

std::vector<Goal> compile_win_conditions(const std::vector<syntax::WinCondition>& conditions,
                                         const Names& names, Reporter& reporter,
                                         LimitedCount& mentions) {
    std::vector<Goal> goals;
    for (const syntax::WinCondition& condition : conditions) {
        const auto subject = find_thing(condition.subject, names, reporter, mentions);
        const auto place = condition.place ? find_thing(*condition.place, names, reporter, mentions)
                                           : std::nullopt;
        if (!subject || place.has_value() != condition.place.has_value()) continue;
        goals.push_back({make_id<Quantifier>(index(condition.quantifier)), *subject, place});
    }
    return goals;
}

std::optional<Compiled> compile_tree(const syntax::Tree& tree, bool needs_level,
                                     Reporter& reporter) {
    Compiled compiled;
    Program& program = compiled.program;
    const Palette& palette = compile_prelude(tree.prelude, program, reporter);
    if (tree.layers.empty()) {
        reporter.stop({}, tree.objects.empty() ? "this is no PuzzleScript game: it has no OBJECTS"
                                               : "the game has no COLLISIONLAYERS");
    }
    LimitedCount mentions(mention_limit, reporter);
    const Names names(tree, reporter, mentions);
    compile_objects(names, palette, program, reporter);
    program.background = find_background(names, reporter);
    program.player = find_player(names, reporter);
    program.info.player = program.player.objects;
    check_sounds(tree.sounds, names, reporter);
    const bool playable = compile_rules(tree.rules, names, program, reporter, mentions);
    program.win_conditions = compile_win_conditions(tree.win_conditions, names, reporter, mentions);
    program.legend = compile_legend(names, tree);
    compile_screens(tree.screens, tree, compiled, reporter);
    if (needs_level && compiled.levels.empty()) reporter.stop({}, "the game has no level to play");
    if (!playable || names.objects().empty() || reporter.errors() > most_errors_played) {
        return std::nullopt;
    }
    program.info.groups = describe_groups(names);
    program.info.walls = find_walls(program);
    return compiled;
}

std::optional<Compiled> try_compile(const syntax::Tree& tree, bool needs_level,
                                    Diagnostics& diagnostics) {
    Reporter reporter(diagnostics);
    try {
        return compile_tree(tree, needs_level, reporter);
    } catch (const InputError&) {
        return std::nullopt;  // the reason is among the diagnostics
    }
}

}  // namespace
}  // namespace compiler

std::optional<Compiled> compile(const syntax::Tree& tree, Diagnostics& diagnostics) {
    return compiler::try_compile(tree, true, diagnostics);
}

std::optional<Compiled> compile_for_other_levels(const syntax::Tree& tree,
                                                 Diagnostics& diagnostics) {
    return compiler::try_compile(tree, false, diagnostics);
}

std::vector<Layout> compile_levels(const std::vector<syntax::Screen>& screens,
                                   const syntax::Tree& tree, const Program& program,
                                   Diagnostics& diagnostics) {
    Reporter reporter(diagnostics);
    Compiled compiled{{.legend = program.legend, .background = program.background}};
    compiler::compile_screens(screens, tree, compiled, reporter);
    return std::move(compiled.levels);
}

}  // namespace rulewright::puzzlescript

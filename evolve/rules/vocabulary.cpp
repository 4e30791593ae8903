#include "evolve/rules/vocabulary.hpp"

#include <algorithm>
#include <map>

#include "grammar/text.hpp"

namespace rulewright::evolve {
namespace {

/// Adds the legend's names for things that are all in the set already.
void add_legend_names(std::set<std::string>& names, const syntax::Tree& tree) {
    for (const syntax::LegendEntry& entry : tree.legend) {
        const bool all = std::ranges::all_of(entry.members, [&](const syntax::Word& member) {
            return names.contains(lower_case(member.text));
        });
        if (all) names.insert(lower_case(entry.name.text));
    }
}

std::string unused_name(const syntax::Tree& tree) {
    std::set<std::string> taken;
    for (const syntax::Object& object : tree.objects) taken.insert(lower_case(object.name.text));
    for (const syntax::LegendEntry& entry : tree.legend) taken.insert(lower_case(entry.name.text));
    std::string name = "Obstacle";
    for (int number = 2; taken.contains(lower_case(name)); ++number) {
        name = "Obstacle" + std::to_string(number);
    }
    return name;
}

bool is_in_goal(const puzzlescript::Program& program, ObjectId object) {
    return std::ranges::any_of(program.win_conditions, [&](const Goal& goal) {
        return std::ranges::count(goal.subject.objects, object) > 0 ||
               (goal.place && std::ranges::count(goal.place->objects, object) > 0);
    });
}

}  // namespace

bool Vocabulary::is_player(const syntax::Term& term) const {
    return players.contains(lower_case(term.name.text));
}

bool Vocabulary::is_solid(const syntax::Term& term) const {
    return solids.contains(lower_case(term.name.text));
}

Vocabulary vocabulary_of(const puzzlescript::PuzzleScriptGame& game, const Palette& palette) {
    const syntax::Tree tree = game.tree();
    const puzzlescript::Program& program = game.program();
    std::map<std::string, std::string> as_written;
    for (const syntax::Object& object : tree.objects) {
        as_written[lower_case(object.name.text)] = object.name.text;
    }
    const auto name = [&](ObjectId object) { return program.info.objects[index(object)].name; };

    Vocabulary words{.players = {"player"}, .obstacle = {{unused_name(tree)}}};
    for (const ObjectId object : program.player.objects) words.players.insert(name(object));
    const auto solid_layer = program.layer_of[index(program.player.objects.front())];
    for (const ObjectId object : program.layers[index(solid_layer)]) {
        words.solids.insert(name(object));
        words.obstacle.members.push_back({as_written[name(object)]});
    }
    if (words.obstacle.members.size() > 1) words.obstacle.kind = syntax::LegendKind::Property;
    words.solids.insert({"player", lower_case(words.obstacle.name.text)});
    add_legend_names(words.players, tree);
    add_legend_names(words.solids, tree);

    std::set<ObjectId> in_levels;
    for (const Layout& layout : layouts_of(game)) {
        for (const Glyph glyph : layout.glyphs) {
            in_levels.insert(palette.objects(glyph).begin(), palette.objects(glyph).end());
        }
    }
    for (const ObjectId object : in_levels) {
        const auto layer = program.layer_of[index(object)];
        if (words.players.contains(name(object))) continue;
        if (layer == program.layer_of[index(program.background)]) continue;
        const bool movable = layer == solid_layer && !palette.holds(palette.wall(), object);
        const std::size_t weight = (movable ? 3 : 1) + (is_in_goal(program, object) ? 1 : 0);
        words.nouns.insert(words.nouns.end(), weight, as_written[name(object)]);
        for (const ObjectId other : program.layers[index(layer)]) {
            if (layer != solid_layer && other != object && in_levels.contains(other))
                words.rivals[name(object)].push_back(name(other));
        }
    }
    return words;
}

}  // namespace rulewright::evolve

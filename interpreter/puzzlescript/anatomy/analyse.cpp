#include "interpreter/puzzlescript/anatomy/analyse.hpp"

#include "interpreter/anatomy/evidence.hpp"
#include "interpreter/puzzlescript/anatomy/mechanics.hpp"
#include "interpreter/puzzlescript/dictionary.hpp"

namespace rulewright::puzzlescript {
namespace {

/// The anatomy is of the game, not of one level, so every rule is taken to be able to fire.
Situation with_every_object(const Program& program) {
    Situation situation{Board(program, {{1, 1}, {program.legend.front().glyph}})};
    for (std::size_t object = 0; object < program.layer_of.size(); ++object)
        situation.board.set(Cell{}, make_id<ObjectId>(object), true);
    situation.checkpoint = situation.board.objects();
    return situation;
}

/// Splits kinds by the names that a rule looks for, rather than by its compiled forms. A rule about
/// a property may compile to a form for each of its objects, although it treats them all alike.
void split_by_names(const syntax::Rule& rule, const Dictionary& dictionary,
                    decoration::Kinds& kinds) {
    for (const syntax::Bracket& bracket : rule.left) {
        for (const syntax::Cell& cell : bracket) {
            for (const syntax::Term& term : cell.terms) kinds.split(dictionary[term.name.text]);
        }
    }
}

bool is_invisible(const ObjectInfo& object) {
    return object.sprite && std::ranges::none_of(*object.sprite, &std::optional<Colour>::has_value);
}

std::set<ObjectId> kinds_in_levels(const GridGame& game, const decoration::Kinds& kinds) {
    std::set<Glyph> used;
    for (const Layout& layout : layouts_of(game))
        used.insert(layout.glyphs.begin(), layout.glyphs.end());
    std::set<ObjectId> placed;
    for (const GlyphInfo& entry : game.legend()) {
        if (!used.contains(entry.glyph)) continue;
        for (const ObjectId object : entry.objects) placed.insert(kinds.of(object));
    }
    return placed;
}

/// The kinds that winning depends on directly: those that the win conditions name and those that
/// winning rules look for. If a goal is a flag that rules set, what those rules look for counts
/// too.
std::set<ObjectId> kinds_in_goals(const decoration::Core& core, const std::vector<RuleFacts>& facts,
                                  const std::set<ObjectId>& placed) {
    std::set<ObjectId> direct;
    for (const Goal& goal : core.program().win_conditions) {
        for (const Thing& thing : {goal.subject, goal.place.value_or(Thing{})}) {
            for (const ObjectId object : thing.objects) direct.insert(core.kinds().of(object));
        }
    }
    for (const RuleFacts& rule : facts) {
        if (rule.commands.win) direct.insert(rule.sought.begin(), rule.sought.end());
    }
    std::set<ObjectId> all = direct;
    for (const RuleFacts& rule : facts) {
        const auto is_flag = [&](ObjectId kind) {
            return direct.contains(kind) && !placed.contains(kind);
        };
        if (std::ranges::any_of(rule.made, is_flag))
            all.insert(rule.sought.begin(), rule.sought.end());
    }
    return all;
}

std::vector<ObjectEvidence> evidence_of(const GridGame& game, const decoration::Core& core,
                                        const std::vector<RuleFacts>& facts) {
    const Program& program = core.program();
    std::set<ObjectId> moving;
    std::set<ObjectId> swept;
    for (const RuleFacts& rule : facts) {
        for (const auto* kinds : {&rule.pushed, &rule.pulled, &rule.moved, &rule.relocated})
            moving.insert(kinds->begin(), kinds->end());
        if (rule.sweeps) swept.insert(rule.removed.begin(), rule.removed.end());
    }
    const std::set<ObjectId> placed = kinds_in_levels(game, core.kinds());
    const std::set<ObjectId> in_goals = kinds_in_goals(core, facts, placed);
    std::set<LayerId> solid_layers;
    for (const ObjectId object : program.player.objects) {
        if (placed.contains(core.kinds().of(object)))
            solid_layers.insert(program.layer_of[index(object)]);
    }

    std::vector<ObjectEvidence> objects;
    for (std::size_t position = 0; position < program.layer_of.size(); ++position) {
        const auto object = make_id<ObjectId>(position);
        const ObjectId kind = core.kinds().of(object);
        const LayerId layer = program.layer_of[position];
        const bool is_player = lanes::contains(program.player.objects, object);
        objects.push_back(
            {.kind = kind,
             .matters = core.dependencies().needs(kind),
             .is_player = is_player,
             .is_ground = layer == program.layer_of[index(program.background)],
             .in_goal = in_goals.contains(kind),
             .moves = is_player || moving.contains(kind),
             .changes = core.outline().varies[index(kind)],
             .is_solid = solid_layers.contains(layer),
             .is_temporary = swept.contains(kind) || is_invisible(program.info.objects[position])});
    }
    return objects;
}

/// Converts the ids of kinds. The anatomy uses the commonest object of a kind as its id, whereas
/// the core uses the first.
void rename_kinds(RuleFacts& facts, const Anatomy& anatomy) {
    for (auto* kinds : {&facts.sought, &facts.made, &facts.removed, &facts.relocated, &facts.pushed,
                        &facts.pulled, &facts.moved, &facts.stopped}) {
        std::set<ObjectId> renamed;
        for (const ObjectId kind : *kinds) renamed.insert(anatomy[kind].kind);
        *kinds = std::move(renamed);
    }
}

}  // namespace

Anatomy analyse(const GridGame& game, std::string_view text, const syntax::Tree& tree,
                const Program& program, const Corrections& corrections) {
    if (program.legend.empty()) return anatomy_from_play(game);
    std::vector<const syntax::Rule*> written;
    for (const syntax::Statement& statement : tree.rules) {
        if (const auto* rule = std::get_if<syntax::Rule>(&statement)) written.push_back(rule);
    }
    const Dictionary dictionary(tree, program);
    const auto split = [&](const Rule& rule, decoration::Kinds& kinds) {
        split_by_names(*written[index(rule.source)], dictionary, kinds);
    };
    const Situation start = with_every_object(program);
    lanes::SetupMeter unlimited{Budget()};
    const lanes::Outline whole = lanes::outline_level(program, start, false, unlimited);
    const decoration::Core core(whole, start, decoration::Caution::None, split, unlimited);
    std::vector<RuleFacts> facts = rule_facts(whole, core);

    Anatomy anatomy = anatomy_from(
        game, {evidence_of(game, core, facts), corrections.roles, corrections.keeps_habits});
    for (std::size_t position = 0; position < facts.size(); ++position) {
        const auto rule = make_id<RuleId>(position);
        rename_kinds(facts[position], anatomy);
        if (corrections.decoration.contains(rule)) facts[position].matters = false;
        if (!facts[position].matters && !corrections.mechanics.contains(rule))
            anatomy.decoration.push_back(rule);
    }
    const KindNames names(anatomy.objects, program.info, tree.legend, dictionary);
    anatomy.mechanics =
        find_mechanics({text, tree.rules, facts}, anatomy.objects, names, corrections);
    return anatomy;
}

}  // namespace rulewright::puzzlescript

// What a game tells other tools of its objects, beyond what playing it needs.

#include <algorithm>
#include <set>

#include "grammar/text.hpp"
#include "interpreter/puzzlescript/compiler/stages.hpp"
#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::puzzlescript::compiler {

std::vector<GroupInfo> describe_groups(const Names& names) {
    std::vector<GroupInfo> groups;
    std::set<std::string> seen;
    for (const Name& name : names.all()) {
        const std::string lower = lower_case(name.word.text);
        if (!seen.insert(lower).second || name.kind == NameKind::Object) continue;
        Thing thing = names.thing(*names.find(lower, Use::Condition));
        groups.push_back({lower, std::move(thing.objects), thing.together});
    }
    return groups;
}

std::vector<ObjectId> find_walls(const Program& program) {
    std::vector<bool> moves(program.layer_of.size());
    for_each_rule(program, [&](const Group& /*group*/, const Rule& rule) {
        for_each_cell(rule.patterns, [&](const CellRule& cell) {
            const auto note = [&](const std::vector<ObjectId>& objects) {
                for (const ObjectId object : objects) {
                    const LayerId layer = program.layer_of[index(object)];
                    if (std::ranges::count(cell.edit.start, layer, &LayerMotions::layer) > 0 ||
                        std::ranges::count(cell.edit.random_direction, layer) > 0) {
                        moves[index(object)] = true;
                    }
                }
            };
            note(cell.edit.add);
            for (const std::vector<ObjectId>& objects : cell.test.any_of) note(objects);
        });
    });
    std::set<LayerId> layers;
    for (const ObjectId player : program.player.objects) {
        moves[index(player)] = true;
        layers.insert(program.layer_of[index(player)]);
    }
    std::vector<ObjectId> walls;
    for (const LayerId layer : layers) {
        for (const ObjectId object : program.layers[index(layer)]) {
            if (!moves[index(object)]) walls.push_back(object);
        }
    }
    return walls;
}

}  // namespace rulewright::puzzlescript::compiler

#include "interpreter/puzzlescript/survey.hpp"

#include <algorithm>

namespace rulewright::puzzlescript {
namespace {

/// A goal to guide searches in a game without win conditions: that the first two objects of a
/// winning rule meet.
std::vector<Goal> goals_of_winning_rule(const Program& program) {
    std::vector<Goal> goals;
    for_each_rule(program, [&](const Group& /*group*/, const Rule& rule) {
        if (!rule.commands.win || !goals.empty()) return;
        std::vector<Thing> things;
        for_each_cell(rule.patterns, [&](const CellRule& cell) {
            for (const ObjectId object : cell.test.present) things.push_back({{object}});
            for (const auto& objects : cell.test.any_of) things.push_back({objects});
        });
        if (things.size() >= 2) goals.push_back({Quantifier::Some, things[0], things[1]});
    });
    return goals;
}

}  // namespace

bool draws(const CellEdit& edit) {
    return !edit.random_object.empty() || !edit.random_direction.empty();
}

bool crowds(const CellEdit& edit, ObjectId added, const Program& program) {
    const LayerId layer = program.layer_of[index(added)];
    const auto beside = [&](ObjectId other) {
        return other != added && program.layer_of[index(other)] == layer;
    };
    return std::ranges::any_of(edit.add, beside) ||
           std::ranges::any_of(edit.random_object, beside) ||
           std::ranges::count(edit.vacate, layer) == 0;
}

bool has_commands(const Commands& commands) {
    return commands.again || commands.cancel || commands.checkpoint || commands.restart ||
           commands.win || commands.sound || commands.message;
}

void Features::add(const Group& group, const Rule& rule, bool late) {
    again |= rule.commands.again;
    checkpoint |= rule.commands.checkpoint;
    restart |= rule.commands.restart;
    rigid |= rule.rigid;
    chance |= group.random;
    for_each_cell(rule.patterns, [&](const CellRule& cell) {
        chance |= draws(cell.edit);
        carried_motion |= late && !cell.edit.random_direction.empty();
    });
}

Features features_of(const Program& program) {
    Features features;
    for (const Phase* phase : {&program.early, &program.late}) {
        for_each_rule(*phase, [&](const Group& group, const Rule& rule) {
            features.add(group, rule, phase == &program.late);
        });
    }
    return features;
}

std::vector<MoveInfo> moves_of(const Switches& switches) {
    std::vector<MoveInfo> moves;
    for (const Direction direction : all_directions) moves.push_back({move_towards(direction)});
    if (!switches.no_action) moves.push_back({Move::Action});
    if (switches.real_time) moves.push_back({Move::Wait});
    return moves;
}

std::optional<Motion> input_of(Move move) {
    if (const auto direction = direction_of(move)) return make_id<Motion>(index(*direction));
    return move == Move::Action ? std::optional(Motion::Action) : std::nullopt;
}

WorldInfo world_info(const Program& program, Size size) {
    WorldInfo info{.size = size,
                   .moves = moves_of(program.switches),
                   .rule_count = program.info.rules.size(),
                   .player = program.player,
                   .goals = program.win_conditions.empty() ? goals_of_winning_rule(program)
                                                           : program.win_conditions};
    info.objects.reserve(program.info.objects.size());
    for (const ObjectInfo& object : program.info.objects) info.objects.push_back(object.name);
    return info;
}

}  // namespace rulewright::puzzlescript

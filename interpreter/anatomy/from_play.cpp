#include <algorithm>

#include "interpreter/anatomy/evidence.hpp"
#include "interpreter/random.hpp"

namespace rulewright {
namespace {

constexpr std::size_t levels_to_play = 8;
constexpr std::size_t moves_to_play = 200;
constexpr std::uint64_t work_for_a_level = 20'000'000;

void note_goals(const WorldInfo& info, std::vector<ObjectEvidence>& objects) {
    for (const ObjectId object : info.player.objects) objects[index(object)].is_player = true;
    for (const Goal& goal : info.goals) {
        for (const Thing& thing : {goal.subject, goal.place.value_or(Thing{})}) {
            for (const ObjectId object : thing.objects) objects[index(object)].in_goal = true;
        }
    }
}

void note_start(const Snapshot& start, std::vector<Cell> walls,
                std::vector<ObjectEvidence>& objects) {
    std::ranges::sort(walls);
    for (std::size_t object = 0; object < start.cells.size(); ++object) {
        const std::vector<Cell>& cells = start.cells[object];
        if (cells.empty()) continue;
        objects[object].is_solid |= std::ranges::includes(walls, cells);
        // Objects are numbered in drawing order, so a floor comes first.
        objects[object].is_ground |= object == 0 && !objects[object].is_solid &&
                                     !objects[object].is_player && !objects[object].in_goal &&
                                     cells.size() * 4 > start.size.area();
    }
}

void play_at_random(World& world, std::vector<ObjectEvidence>& objects, Budget& budget) {
    Random random(0);
    StateBatch here;
    Successors successors;
    here.push_back(world.start().state);
    note_goals(world.info(), objects);
    note_start(snapshot_of(world, here[0]), world.info().walls, objects);
    for (std::size_t played = 0; played < moves_to_play; ++played) {
        const Snapshot before = snapshot_of(world, here[0]);
        world.expand(here, successors, budget);
        if (successors.steps.empty()) return;
        const std::size_t row = random.below(successors.steps.size());
        const Snapshot after = snapshot_of(world, successors.states[row]);
        for (std::size_t object = 0; object < before.cells.size(); ++object) {
            if (after.cells[object] == before.cells[object]) continue;
            objects[object].changes = true;
            objects[object].moves |= after.cells[object].size() == before.cells[object].size();
        }
        const bool goes_on = successors.steps[row].outcome == Outcome::Running;
        here.clear();
        goes_on ? here.push_back(successors.states[row]) : here.push_back(world.start().state);
    }
}

}  // namespace

Anatomy anatomy_from_play(const Game& game) {
    Evidence evidence;
    for (std::size_t object = 0; object < game.info().objects.size(); ++object)
        evidence.objects.push_back({.kind = make_id<ObjectId>(object)});
    for (const ObjectId object : game.info().player)
        evidence.objects[index(object)].is_player = true;
    for (std::size_t level = 0; level < std::min(game.level_count(), levels_to_play); ++level) {
        try {
            Budget budget({.work = work_for_a_level});
            play_at_random(*game.world(make_id<LevelId>(level), {}, budget), evidence.objects,
                           budget);
        } catch (const LimitReached&) {
            continue;  // what was seen before the limit still counts
        }
    }
    Anatomy anatomy = anatomy_from(game, evidence);
    for (const RuleInfo& rule : game.info().rules) {
        const auto id = make_id<RuleId>(anatomy.mechanics.size());
        anatomy.mechanics.push_back({rule.text, {id}, {id}});
    }
    return anatomy;
}

}  // namespace rulewright

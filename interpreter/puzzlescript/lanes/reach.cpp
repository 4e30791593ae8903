#include "interpreter/puzzlescript/lanes/reach.hpp"

#include <algorithm>
#include <bit>

#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

namespace rulewright::puzzlescript::lanes {
namespace {

constexpr Motions every_direction = every_motion & ~motion_bit(Motion::Action);

void allow_motions(Outline& outline, LayerId layer, Motions motions) {
    for (std::size_t motion = 0; motion < motion_count; ++motion) {
        if ((motions >> motion & 1) == 0) continue;
        outline.possible[index(outline.plane(layer, make_id<Motion>(motion)))] = true;
    }
}

void allow_results(Outline& outline, const Rule& rule) {
    for_each_cell(rule.patterns, [&](const CellRule& cell) {
        for (const ObjectId object : cell.edit.add) outline.possible[index(object)] = true;
        for (const ObjectId object : cell.edit.random_object)
            outline.possible[index(object)] = true;
        for (const auto& [layer, motions] : cell.edit.start) allow_motions(outline, layer, motions);
        for (const LayerId layer : cell.edit.random_direction)
            allow_motions(outline, layer, every_direction);
    });
}

bool can_pass(const Outline& outline, const CellTest& test) {
    const auto possible = [&](ObjectId object) -> bool { return outline.possible[index(object)]; };
    if (!std::ranges::all_of(test.present, possible)) return false;
    for (const auto& [layer, motions] : test.moving) {
        for (unsigned bits = motions; bits != 0; bits &= bits - 1) {
            const auto motion = static_cast<Motion>(std::countr_zero(bits));
            if (!outline.possible[index(outline.plane(layer, motion))]) return false;
        }
    }
    return std::ranges::all_of(
        test.any_of, [&](const auto& objects) { return std::ranges::any_of(objects, possible); });
}

}  // namespace

void find_possible_planes(Outline& outline, const Situation& start, SetupMeter& meter) {
    const Program& program = *outline.program;
    outline.possible.assign(outline.object_count() + program.layers.size() * motion_count, false);
    Board checkpoint = start.board;
    checkpoint.restore(start.checkpoint);
    for (std::size_t object = 0; object < outline.object_count(); ++object) {
        outline.possible[object] = start.board.has_somewhere(make_id<ObjectId>(object)) ||
                                   checkpoint.has_somewhere(make_id<ObjectId>(object));
    }
    for (std::size_t layer = 0; layer < program.layers.size(); ++layer) {
        allow_motions(outline, make_id<LayerId>(layer),
                      start.board.motions_seen(make_id<LayerId>(layer)));
    }

    std::vector<const Rule*> waiting;
    for_each_rule(program,
                  [&](const Group& /*group*/, const Rule& rule) { waiting.push_back(&rule); });
    const auto fires = [&](const Rule* rule) {
        meter.step();
        if (!can_fire(outline, *rule)) return false;
        allow_results(outline, *rule);
        return true;
    };
    do {
        for (const PlaneId player : outline.planes(program.player.objects)) {
            allow_motions(outline, outline.layer_of(player),
                          program.switches.no_action ? every_direction : every_motion);
        }
    } while (std::erase_if(waiting, fires) > 0);
}

bool can_fire(const Outline& outline, const Rule& rule) {
    for (const Pattern& pattern : rule.patterns) {
        for (const Segment& segment : pattern) {
            for (const CellRule& cell : segment) {
                if (!can_pass(outline, cell.test)) return false;
            }
        }
    }
    return true;
}

}  // namespace rulewright::puzzlescript::lanes

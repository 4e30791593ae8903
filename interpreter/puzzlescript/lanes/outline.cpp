#include "interpreter/puzzlescript/lanes/outline.hpp"

#include <algorithm>

#include "interpreter/puzzlescript/lanes/reach.hpp"
#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

namespace rulewright::puzzlescript::lanes {
namespace {

class Outliner {
public:
    explicit Outliner(Outline& outline) : outline_(outline), program_(*outline.program) {
        outline.single_objects.assign(program_.layers.size(), true);
    }

    void note_crowding(const Rule& rule) {
        for_each_cell(rule.patterns, [&](const CellRule& cell) {
            const CellEdit& edit = cell.edit;
            for (const ObjectId added : edit.add) {
                if (crowds(edit, added, program_))
                    outline_.single_objects[index(program_.layer_of[index(added)])] = false;
            }
            for (const auto& [layer, motions] : edit.start) {
                if ((motions & (motions - 1)) != 0 || contains(edit.random_direction, layer) ||
                    std::ranges::count(edit.start, layer, &LayerMotions::layer) > 1) {
                    outline_.single_motions = false;
                }
            }
        });
    }

    PlaneRule lower(const Rule& rule) {
        PlaneRule lowered{&rule};
        earlier_.clear();
        for (const Pattern& pattern : rule.patterns) {
            PlanePattern& segments = lowered.patterns.emplace_back();
            for (const Segment& segment : pattern) {
                PlaneSegment& cells = segments.emplace_back();
                for (const CellRule& cell : segment) {
                    cells.push_back(lower_test(cell.test));
                    lower_edit(cell.edit, cells.back());
                    lowered.draws |= draws(cell.edit);
                }
            }
            for (const PlaneSegment& cells : segments) {
                for (const PlaneCell& cell : cells) note_writes(cell);
            }
        }
        return lowered;
    }

private:
    [[nodiscard]] PlaneCell lower_test(const CellTest& test) const {
        PlaneCell cell{.need = outline_.planes(test.present), .deny = outline_.planes(test.absent)};
        for (const auto& [layer, motions] : test.moving)
            append(cell.need, outline_.planes(layer, motions));
        for (const LayerId layer : test.stationary) append(cell.deny, outline_.planes(layer));
        for (const auto& objects : test.any_of) {
            PlaneList planes = outline_.planes(objects);
            planes.size() == 1 ? cell.need.push_back(planes.front())
                               : cell.any_of.push_back(std::move(planes));
        }
        return cell;
    }

    void lower_edit(const CellEdit& edit, PlaneCell& cell) const {
        cell.edit = &edit;
        cell.set = outline_.planes(edit.add);
        cell.clear = outline_.planes(edit.remove);
        for (const auto& [layer, motions] : edit.start)
            append(cell.set, outline_.planes(layer, motions));
        for (const LayerId layer : edit.vacate)
            append(cell.clear, outline_.planes(program_.layers[index(layer)]));
        for (const auto& [layer, motions] : edit.stop)
            append(cell.clear, outline_.planes(layer, motions));
        for (const LayerId layer : edit.redirect) append(cell.clear, outline_.planes(layer));

        // An earlier bracket may have matched this same cell, and spoilt what the test showed.
        std::erase_if(cell.clear, [&](PlaneId plane) {
            return contains(cell.set, plane) ||
                   (outline_.rules_out(cell, plane) && !contains(earlier_, plane));
        });
        sort_unique(cell.clear);
        cell.clear.shrink_to_fit();  // it held a whole layer, of which little is left
        PlaneList displaced;
        for (const ObjectId object : edit.random_object)
            append(displaced, outline_.displaced_by(object));
        std::erase_if(cell.set, [&](PlaneId plane) {
            return contains(cell.need, plane) && !contains(earlier_, plane) &&
                   !contains(displaced, plane);
        });
    }

    void note_writes(const PlaneCell& cell) {
        for (const PlaneId plane : outline_.written(cell)) {
            earlier_.push_back(plane);
            outline_.varies[index(plane)] = true;
        }
        for (const LayerId layer : cell.edit->random_direction) note_movable(cell, layer);
        for (const auto& [layer, motions] : cell.edit->start) {
            if (motions != motion_bit(Motion::Action)) note_movable(cell, layer);
        }
    }

    /// A motion moves only what shares its cell, so a wall that no rule pushes never varies.
    void note_movable(const PlaneCell& cell, LayerId layer) {
        outline_.mobile[index(layer)] = true;
        for (const PlaneId plane : outline_.planes(program_.layers[index(layer)])) {
            if (!outline_.rules_out(cell, plane)) outline_.varies[index(plane)] = true;
        }
    }

    Outline& outline_;
    const Program& program_;
    /// Planes that the earlier brackets of the present rule write.
    PlaneList earlier_;
};

/// What varies whatever the rules do: motions, the player, and what a restart would change.
void note_given_variation(Outline& outline, const Situation& start) {
    const Program& program = *outline.program;
    outline.varies = outline.possible;
    std::fill_n(outline.varies.begin(), outline.object_count(), false);
    outline.mobile.assign(program.layers.size(), false);
    PlaneList movable = outline.planes(program.player.objects);
    for (std::size_t layer = 0; layer < program.layers.size(); ++layer) {
        if (start.board.motions_seen(make_id<LayerId>(layer)) == 0) continue;
        append(movable, outline.planes(program.layers[layer]));
        outline.features.carried_motion = true;
    }
    for (const PlaneId plane : movable) {
        outline.varies[index(plane)] = true;
        outline.mobile[index(outline.layer_of(plane))] = true;
    }
    if (!start.fresh && !keeps_stale_checkpoint(outline.features, outline.restart_key)) return;
    Board checkpoint = start.board;
    checkpoint.restore(start.checkpoint);
    const Snapshot now = start.board.snapshot();
    const Snapshot then = checkpoint.snapshot();
    for (std::size_t object = 0; object < outline.object_count(); ++object) {
        if (now.cells[object] != then.cells[object]) outline.varies[object] = true;
    }
}

}  // namespace

PlaneList Outline::planes(std::span<const ObjectId> objects) const {
    PlaneList list;
    list.reserve(
        std::min<std::size_t>(objects.size(), 6));  // as many as the smallest allocation holds
    for (const ObjectId object : objects) {
        if (possible[index(object)]) list.push_back(plane(object));
    }
    return list;
}

PlaneList Outline::planes(LayerId layer, Motions motions) const {
    PlaneList list;
    for (std::size_t motion = 0; motion < motion_count; ++motion) {
        const PlaneId candidate = plane(layer, make_id<Motion>(motion));
        if ((motions >> motion & 1) != 0 && possible[index(candidate)]) list.push_back(candidate);
    }
    return list;
}

PlaneList Outline::displaced_by(ObjectId object) const {
    const LayerId layer = program->layer_of[index(object)];
    PlaneList list = planes(program->layers[index(layer)]);
    append(list, planes(layer));
    return list;
}

PlaneList Outline::written(const PlaneCell& cell) const {
    PlaneList list = cell.clear;
    append(list, cell.set);
    for (const ObjectId object : cell.edit->random_object) append(list, displaced_by(object));
    for (const LayerId layer : cell.edit->random_direction) append(list, planes(layer));
    sort_unique(list);
    return list;
}

bool Outline::rules_out(const PlaneCell& cell, PlaneId plane) const {
    if (contains(cell.deny, plane)) return true;
    const LayerId layer = layer_of(plane);
    const bool object = is_object(plane);
    if (object ? !single_objects[index(layer)] : !single_motions) return false;
    const auto rival = [&](PlaneId other) {
        return other != plane && is_object(other) == object && layer_of(other) == layer;
    };
    return std::ranges::any_of(cell.need, rival) ||
           std::ranges::any_of(cell.any_of, [&](const PlaneList& planes) {
               return std::ranges::all_of(planes, rival);
           });
}

Outline outline_level(const Program& program, const Situation& start, bool rerolls,
                      SetupMeter& meter) {
    Outline outline{&program};
    find_possible_planes(outline, start, meter);
    const std::array phases{&program.early, &program.late};
    Outliner outliner(outline);
    for (const Phase* phase : phases) {
        for_each_rule(*phase, [&](const Group& group, const Rule& rule) {
            meter.step();
            if (!can_fire(outline, rule)) return;
            outline.features.add(group, rule, phase == &program.late);
            outliner.note_crowding(rule);
        });
    }
    outline.restart_key = restart_key(program.switches, outline.features, start.fresh, rerolls);
    note_given_variation(outline, start);
    if (outline.features.carried_motion) outline.single_motions = false;

    for (std::size_t phase = 0; phase < phases.size(); ++phase) {
        for (const Block& block : *phases[phase]) {
            PlaneBlock& lowered =
                outline.phases[phase].emplace_back(PlaneBlock{.loops = block.loops});
            for (const Group& group : block.groups) {
                PlaneGroup live{&group};
                for (const Rule& rule : group.rules) {
                    if (can_fire(outline, rule))
                        meter.note(live.rules.emplace_back(outliner.lower(rule)));
                }
                if (!live.rules.empty()) lowered.groups.push_back(std::move(live));
            }
        }
    }
    return outline;
}

}  // namespace rulewright::puzzlescript::lanes

#include "interpreter/puzzlescript/lanes/planner.hpp"

#include <limits>

#include "interpreter/puzzlescript/lanes/rule_planner.hpp"
#include "interpreter/puzzlescript/lanes/setup_meter.hpp"

namespace rulewright::puzzlescript::lanes {
namespace {

class Planner {
public:
    Planner(const Outline& outline, const Situation& start, SetupMeter& meter)
        : outline_(outline),
          program_(*outline.program),
          start_(start),
          meter_(meter),
          rules_(outline, rows_, plan_, planned_) {
        plan_.size = start.board.size();
        // An odd stride keeps one cell's planes out of each other's way in the cache.
        plan_.stride = plan_.size.area() | 1U;
        plan_.features = outline.features;
        plan_.switches = program_.switches;
        plan_.restart_key = outline.restart_key;
        plan_.single_motions = outline.single_motions;
        plan_.start_draws = start.draws;
    }

    Plan plan(bool track_rules, std::shared_ptr<const LaneRules> known) {
        place_objects();
        place_checkpoint();
        place_motions();
        place_rigid_codes();
        plan_.rules = known ? std::move(known) : plan_rules(track_rules);
        for (std::size_t layer = 0; layer < program_.layers.size(); ++layer)
            plan_layer(make_id<LayerId>(layer));
        plan_player();
        if (!program_.win_conditions.empty()) plan_.win_tests.emplace();
        for (const Goal& goal : program_.win_conditions)
            plan_.win_tests->push_back(plan_goal(goal));
        return std::move(plan_);
    }

private:
    Row add_row(const std::vector<Cell>& cells = {}) {
        if ((plan_.rows + 2) * plan_.stride > std::numeric_limits<Offset>::max())
            throw LimitReached(Limit::Memory);
        std::vector<Spot>& spots = plan_.start.emplace_back();
        spots.reserve(cells.size());
        for (const Cell cell : cells) spots.push_back(plan_.spot(plan_.size.point(cell)));
        return make_id<Row>(plan_.rows++);
    }

    Row add_row(const Board& board, std::size_t object) {
        cells_.clear();
        board.holders().for_each(make_id<ObjectId>(object),
                                 [&](Cell cell) { cells_.push_back(cell); });
        return add_row(cells_);
    }

    void place_objects() {
        rows_.planes.resize(outline_.possible.size());
        plan_.row_of.resize(outline_.object_count());
        for (std::size_t object = 0; object < outline_.object_count(); ++object) {
            if (outline_.possible[object]) rows_.planes[object] = add_row(start_.board, object);
            if (outline_.varies[object]) plan_.row_of[object] = rows_.planes[object];
        }
        plan_.object_rows = plan_.rows;
    }

    void place_checkpoint() {
        const bool keeps_stale = keeps_stale_checkpoint(plan_.features, plan_.restart_key);
        if (plan_.restart_key == RestartKey::WhileFresh) {
            plan_.fresh = plan_.plane(start_.fresh ? add_row({Cell{}}) : add_row());
        } else if (!keeps_stale) {
            return;
        }
        Board checkpoint = start_.board;
        checkpoint.restore(start_.checkpoint);
        for (std::size_t object = 0; object < outline_.object_count(); ++object) {
            if (const auto row = plan_.row_of[object]) {
                const Row copy =
                    keeps_stale || start_.fresh ? add_row(checkpoint, object) : add_row();
                plan_.saved.emplace_back(plan_.plane(*row), plan_.plane(copy));
            }
        }
    }

    void place_motions() {
        plan_.lasting_rows = plan_.rows;
        for (std::size_t plane = outline_.object_count(); plane < outline_.possible.size();
             ++plane) {
            if (!outline_.possible[plane]) continue;
            const LayerId layer = outline_.layer_of(make_id<PlaneId>(plane));
            const Motions motion =
                motion_bit(make_id<Motion>((plane - outline_.object_count()) % motion_count));
            std::vector<Cell> cells;
            for (std::size_t cell = 0; plan_.features.carried_motion && cell < plan_.size.area();
                 ++cell) {
                if ((start_.board.motions(make_id<Cell>(cell), layer) & motion) != 0)
                    cells.push_back(make_id<Cell>(cell));
            }
            rows_.planes[plane] = add_row(cells);
        }
        if (plan_.features.carried_motion) plan_.lasting_rows = plan_.rows;
    }

    void place_rigid_codes() {
        rows_.rigid_codes.resize(program_.layers.size());
        if (!plan_.features.rigid) return;
        for_each_rule(program_.early, [&](const Group& /*group*/, const Rule& rule) {
            if (!rule.rigid) return;
            for_each_cell(rule.patterns, [&](const CellRule& cell) {
                for (const LayerId layer : cell.edit.redirect) {
                    if (rows_.rigid_codes[index(layer)]) continue;
                    rows_.rigid_codes[index(layer)] = add_row();
                    for (std::size_t bit = 1; bit < rigid_code_bits; ++bit) add_row();
                }
            });
        });
    }

    std::shared_ptr<const LaneRules> plan_rules(bool track_rules) {
        const std::size_t area = plan_.size.area();
        auto& whole = planned_.bounds.emplace_back((area + widest_window - 1) / widest_window *
                                                   widest_window / 64);
        std::fill_n(whole.begin(), area / 64, ~std::uint64_t{0});
        if (area % 64 != 0) whole[area / 64] = (std::uint64_t{1} << area % 64) - 1;
        planned_.early = plan_phase(outline_.phases[0], track_rules);
        planned_.late = plan_phase(outline_.phases[1], track_rules);
        return std::make_shared<const LaneRules>(std::move(planned_));
    }

    std::vector<LaneBlock> plan_phase(const std::vector<PlaneBlock>& phase, bool track_rules) {
        const auto idle = [&](const LaneRule& rule) {
            const Commands& given = rule.rule->commands;
            const bool steers =
                given.again || given.cancel || given.checkpoint || given.restart || given.win;
            return rule.patterns.empty() && !(track_rules ? has_commands(given) : steers);
        };
        std::vector<LaneBlock> blocks;
        for (const PlaneBlock& block : phase) {
            blocks.push_back({.loops = block.loops});
            for (const PlaneGroup& group : block.groups) {
                LaneGroup planned{.random = group.group->random,
                                  .rigid_code = group.group->rigid_code};
                rules_.begin_group(group);
                for (const PlaneRule& rule : group.rules) {
                    std::optional<LaneRule> fitted = rules_.plan_rule(rule);
                    meter_.step();
                    if (fitted && !idle(*fitted))
                        meter_.note(planned.rules.emplace_back(std::move(*fitted)));
                }
                if (!planned.rules.empty()) blocks.back().groups.push_back(std::move(planned));
            }
        }
        return blocks;
    }

    [[nodiscard]] std::array<std::optional<PlaneRef>, motion_count> motions_of(
        LayerId layer) const {
        std::array<std::optional<PlaneRef>, motion_count> motions;
        for (std::size_t motion = 0; motion < motion_count; ++motion) {
            const PlaneId plane = outline_.plane(layer, make_id<Motion>(motion));
            if (outline_.possible[index(plane)]) motions[motion] = rules_.plane_ref(plane);
        }
        return motions;
    }

    void plan_layer(LayerId layer) {
        const bool marked = rows_.rigid_codes[index(layer)].has_value();
        if (outline_.planes(layer).empty() && !marked) return;
        LaneLayer& planned = plan_.layers.emplace_back(LaneLayer{.motions = motions_of(layer)});
        if (marked) planned.rigid_code = rules_.rigid_code(layer);
        if (!outline_.mobile[index(layer)]) return;

        const auto close = [&](Point point, Direction direction) {
            if (!plan_.size.contains(point)) return;
            planned.closed[static_cast<std::size_t>(plan_.spot(point))] |=
                motion_bit(make_id<Motion>(index(direction)));
        };
        planned.closed.resize(plan_.size.area());
        for (int x = 0; x < plan_.size.width; ++x) {
            close({x, 0}, Direction::Up);
            close({x, plan_.size.height - 1}, Direction::Down);
        }
        for (int y = 0; y < plan_.size.height; ++y) {
            close({0, y}, Direction::Left);
            close({plan_.size.width - 1, y}, Direction::Right);
        }
        for (const PlaneId plane : outline_.planes(program_.layers[index(layer)])) {
            if (outline_.varies[index(plane)]) {
                planned.objects.push_back(rules_.plane_ref(plane));
                continue;
            }
            for (const Spot spot : plan_.start[index(rules_.plane_ref(plane).row)]) {
                const Point point = plan_.point(spot);
                for (const Direction direction : all_directions)
                    close(point.moved(direction, -1), direction);
            }
        }
    }

    /// Adds the thing to a cell's test. False if the level can never have it.
    bool require(PlaneCell& cell, const Thing& thing) const {
        const PlaneList planes = outline_.planes(thing.objects);
        if (planes.empty() || (thing.together && planes.size() < thing.objects.size()))
            return false;
        thing.together || planes.size() == 1 ? append(cell.need, planes)
                                             : cell.any_of.push_back(planes);
        return true;
    }

    void plan_player() {
        const Thing& player = program_.player;
        for (const PlaneId plane : outline_.planes(player.objects)) {
            plan_.player_planes.push_back(rules_.plane_ref(plane).offset);
        }
        for (std::size_t position = 0; position < program_.layers.size(); ++position) {
            const auto layer = make_id<LayerId>(position);
            Thing part = player;
            std::erase_if(part.objects, [&](ObjectId object) {
                return program_.layer_of[index(object)] != layer;
            });
            PlaneCell cell;
            if (part.objects.empty() || !require(cell, player.together ? player : part)) continue;
            plan_.player.push_back({rules_.plan_scan({cell}), motions_of(layer)});
        }
    }

    /// "All" holds where no cell has the subject without the place.
    WinTest plan_goal(const Goal& goal) {
        WinTest test{.wanted = goal.quantifier == Quantifier::Some};
        PlaneCell subject;
        if (!require(subject, goal.subject)) return test;
        if (goal.quantifier != Quantifier::All) {
            if (!goal.place || require(subject, *goal.place))
                test.scans.push_back(rules_.plan_scan({subject}));
        } else if (goal.place && goal.place->together) {
            for (const ObjectId& part : goal.place->objects) {
                subject.deny = outline_.planes({&part, 1});
                test.scans.push_back(rules_.plan_scan({subject}));
            }
        } else if (goal.place) {
            subject.deny = outline_.planes(goal.place->objects);
            test.scans.push_back(rules_.plan_scan({subject}));
        }
        return test;
    }

    const Outline& outline_;
    const Program& program_;
    const Situation& start_;
    SetupMeter& meter_;
    Plan plan_;
    std::vector<Cell> cells_;
    RowTable rows_;
    LaneRules planned_;
    RulePlanner rules_;
};

}  // namespace

Plan plan_level(const Outline& outline, const Situation& start, bool track_rules, SetupMeter& meter,
                std::shared_ptr<const LaneRules> known) {
    return Planner(outline, start, meter).plan(track_rules, std::move(known));
}

}  // namespace rulewright::puzzlescript::lanes

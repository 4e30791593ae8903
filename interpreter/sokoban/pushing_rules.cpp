#include "interpreter/sokoban/pushing_rules.hpp"

#include <algorithm>

#include "interpreter/puzzlescript/survey.hpp"

namespace rulewright::sokoban {
namespace {

using puzzlescript::Block;
using puzzlescript::CellEdit;
using puzzlescript::CellRule;
using puzzlescript::CellTest;
using puzzlescript::Group;
using puzzlescript::LayerId;
using puzzlescript::LayerMotions;
using puzzlescript::Motions;
using puzzlescript::Program;
using puzzlescript::Rule;
using Objects = std::vector<ObjectId>;

template <class Item>
bool holds(const std::vector<Item>& items, Item item) {
    return std::ranges::find(items, item) != items.end();
}

Motions motions_in(const std::vector<LayerMotions>& list, LayerId layer) {
    Motions motions = 0;
    for (const LayerMotions& entry : list) {
        if (entry.layer == layer) motions |= entry.motions;
    }
    return motions;
}

Motions motion_towards(Direction direction) {
    return puzzlescript::motion_bit(make_id<puzzlescript::Motion>(index(direction)));
}

std::vector<const CellRule*> cells_in(const Rule& rule) {
    std::vector<const CellRule*> cells;
    puzzlescript::for_each_cell(rule.patterns,
                                [&](const CellRule& cell) { cells.push_back(&cell); });
    return cells;
}

bool can_fire(const Rule& rule, const std::vector<bool>& present) {
    const auto there = [&](ObjectId object) { return present[index(object)]; };
    return std::ranges::all_of(cells_in(rule), [&](const CellRule* cell) {
        return std::ranges::all_of(cell->test.present, there) &&
               std::ranges::all_of(cell->test.any_of, [&](const Objects& choice) {
                   return std::ranges::any_of(choice, there);
               });
    });
}

struct PlacedRule {
    const Rule* rule;
    bool late;
    bool loops;
    bool random;
};

/// The rules that can ever fire. Adds to `present` what they can make.
std::vector<PlacedRule> live_rules(const Program& program, std::vector<bool>& present) {
    std::vector<PlacedRule> live;
    for (const auto* phase : {&program.early, &program.late}) {
        for (const Block& block : *phase) {
            for (const Group& group : block.groups) {
                for (const Rule& rule : group.rules) {
                    live.push_back({&rule, phase == &program.late, block.loops, group.random});
                }
            }
        }
    }
    for (std::vector<bool> before; before != present;) {
        before = present;
        for (const PlacedRule& placed : live) {
            if (!can_fire(*placed.rule, present)) continue;
            for (const CellRule* cell : cells_in(*placed.rule)) {
                for (const ObjectId made : cell->edit.add) present[index(made)] = true;
                for (const ObjectId made : cell->edit.random_object) present[index(made)] = true;
            }
        }
    }
    std::erase_if(live, [&](const PlacedRule& placed) { return !can_fire(*placed.rule, present); });
    return live;
}

/// Classifies rules by their effect on the roles. The player, boxes and walls share the solid
/// layer, and the goals have another. Nothing in the remaining layers can affect them.
class RuleClassifier {
public:
    RuleClassifier(const Program& program, const Roles& roles, LayerId solid, LayerId marks)
        : program_(program), roles_(roles), solid_(solid), marks_(marks) {}

    /// Whether the rule leaves the position and the motion of every role unchanged.
    [[nodiscard]] bool is_cosmetic(const PlacedRule& placed) const {
        return !placed.rule->rewrites ||
               std::ranges::all_of(cells_in(*placed.rule), [&](const CellRule* cell) {
                   return keeps_roles(*cell) && (placed.late || keeps_motion(*cell));
               });
    }

    /// The direction in which the rule hands any player's motion to any box ahead, if that is all.
    [[nodiscard]] std::optional<Direction> push_direction(const Rule& rule) const {
        const std::vector<const CellRule*> cells = cells_in(rule);
        if (!rule.rewrites || cells.size() != 2 || rule.patterns[0][0].size() != 2) return {};
        if (is_push(*cells[0], *cells[1], rule.direction)) return rule.direction;
        if (is_push(*cells[1], *cells[0], opposite(rule.direction)))
            return opposite(rule.direction);
        return std::nullopt;
    }

private:
    [[nodiscard]] Role role(ObjectId object) const { return roles_.of[index(object)]; }

    [[nodiscard]] Objects within(LayerId layer, Objects objects) const {
        std::erase_if(objects, [&](ObjectId object) {
            return program_.layer_of[index(object)] != layer || role(object) == Role::Absent;
        });
        return objects;
    }

    /// Whether only cells with that role pass the test.
    [[nodiscard]] bool demands(const CellTest& test, Role wanted) const {
        return std::ranges::any_of(test.present,
                                   [&](ObjectId one) { return role(one) == wanted; }) ||
               std::ranges::any_of(test.any_of, [&](const Objects& choice) {
                   return std::ranges::all_of(choice, [&](ObjectId one) {
                       return role(one) == wanted || role(one) == Role::Absent;
                   });
               });
    }

    /// Whether every cell with that role has the objects that the test asks for.
    [[nodiscard]] bool admits(const CellTest& test, Role wanted) const {
        for (std::size_t i = 0; i < roles_.of.size(); ++i) {
            if (roles_.of[i] != wanted) continue;
            const auto object = make_id<ObjectId>(i);
            const auto is_it = [&](ObjectId one) { return one == object; };
            const auto offers_it = [&](const Objects& choice) { return holds(choice, object); };
            const auto cannot_be_there = [&](ObjectId one) {
                return role(one) == Role::Absent ||
                       (one != object && program_.layer_of[index(one)] == solid_);
            };
            if (!std::ranges::all_of(test.present, is_it) ||
                !std::ranges::all_of(test.any_of, offers_it) ||
                !std::ranges::all_of(test.absent, cannot_be_there)) {
                return false;
            }
        }
        return true;
    }

    [[nodiscard]] bool keeps_role_in(LayerId layer, const CellRule& cell) const {
        const CellEdit& edit = cell.edit;
        if (!within(layer, edit.random_object).empty()) return false;
        const Objects added = within(layer, edit.add);
        const bool vacates = holds(edit.vacate, layer);
        if (added.empty()) {
            return std::ranges::all_of(
                within(layer, vacates ? program_.layers[index(layer)] : edit.remove),
                [&](ObjectId lost) {
                    return role(lost) == Role::Decoration || holds(cell.test.absent, lost);
                });
        }
        return added.size() == 1 && (vacates || holds(cell.test.present, added[0])) &&
               demands(cell.test, role(added[0])) && role(added[0]) != Role::Decoration;
    }

    [[nodiscard]] bool keeps_roles(const CellRule& cell) const {
        const CellEdit& edit = cell.edit;
        return keeps_role_in(solid_, cell) && keeps_role_in(marks_, cell) &&
               motions_in(edit.start, marks_) == 0 && !holds(edit.random_direction, marks_) &&
               !holds(edit.random_direction, solid_);
    }

    /// A solid object never has two motions here, so a test for one motion determines it.
    [[nodiscard]] bool keeps_motion(const CellRule& cell) const {
        const Motions had = motions_in(cell.test.moving, solid_);
        const Motions given = motions_in(cell.edit.start, solid_);
        const Motions taken = holds(cell.edit.redirect, solid_)
                                  ? puzzlescript::every_motion
                                  : motions_in(cell.edit.stop, solid_);
        if (had == 0 && !holds(cell.test.stationary, solid_)) return given == 0 && taken == 0;
        return ((had & ~taken) | given) == had;
    }

    [[nodiscard]] bool is_push(const CellRule& player, const CellRule& box, Direction to) const {
        const Motions motion = motion_towards(to);
        const auto is_solid = [&](LayerId layer) { return layer == solid_; };
        return demands(player.test, Role::Player) && admits(player.test, Role::Player) &&
               player.test.moving == std::vector<LayerMotions>{{solid_, motion}} &&
               player.test.stationary.empty() && keeps_roles(player) && keeps_motion(player) &&
               demands(box.test, Role::Box) && admits(box.test, Role::Box) &&
               box.test.moving.empty() && std::ranges::all_of(box.test.stationary, is_solid) &&
               keeps_roles(box) && motions_in(box.edit.start, solid_) == motion;
    }

    const Program& program_;
    const Roles& roles_;
    LayerId solid_;
    LayerId marks_;
};

bool only_pushes(const std::vector<PlacedRule>& rules, const RuleClassifier& classifier) {
    Motions pushed = 0;
    for (const PlacedRule& placed : rules) {
        const puzzlescript::Commands& commands = placed.rule->commands;
        if (commands.again || commands.cancel || commands.restart || commands.win) return false;
        // Refuse loops: one that never settles is cut short, and the rules after it are then
        // skipped.
        if (placed.rule->rigid || placed.loops) return false;
        if (classifier.is_cosmetic(placed)) continue;
        const std::optional<Direction> direction = classifier.push_direction(*placed.rule);
        if (!direction || placed.late || placed.random) return false;
        pushed |= motion_towards(*direction);
    }
    return std::ranges::all_of(all_directions, [&](Direction direction) {
        return (pushed & motion_towards(direction)) != 0;
    });
}

/// Gives the role to the thing's objects. Returns their layer, if they share one and had no role.
std::optional<LayerId> assign_role(Role role, const Thing& thing, const Program& program,
                                   Roles& roles) {
    if (thing.together && thing.objects.size() > 1) return std::nullopt;
    std::optional<LayerId> layer;
    for (const ObjectId object : thing.objects) {
        Role& held = roles.of[index(object)];
        if (held == Role::Absent) continue;
        const LayerId own = program.layer_of[index(object)];
        if ((held != Role::Decoration && held != role) || own != layer.value_or(own)) return {};
        held = role;
        layer = own;
    }
    return layer;
}

}  // namespace

std::optional<Roles> find_roles(const Program& program, std::vector<bool> present) {
    if (program.win_conditions.size() != 1) return std::nullopt;
    const Goal& win = program.win_conditions.front();
    if (win.quantifier != Quantifier::All || !win.place) return std::nullopt;
    const std::vector<PlacedRule> rules = live_rules(program, present);

    Roles roles;
    for (const bool there : present) roles.of.push_back(there ? Role::Decoration : Role::Absent);
    const std::optional<LayerId> solid = assign_role(Role::Player, program.player, program, roles);
    if (!solid) return std::nullopt;
    roles.every_box = std::ranges::any_of(win.subject.objects, [&](ObjectId object) {
        return program.layer_of[index(object)] == solid;
    });
    const Thing& box = roles.every_box ? win.subject : *win.place;
    const Thing& goal = roles.every_box ? *win.place : win.subject;
    const std::optional<LayerId> marks = assign_role(Role::Goal, goal, program, roles);
    if (assign_role(Role::Box, box, program, roles) != solid || !marks || marks == solid) return {};
    for (const ObjectId object : program.layers[index(*solid)]) {
        if (roles.of[index(object)] == Role::Decoration) roles.of[index(object)] = Role::Wall;
    }
    if (!only_pushes(rules, RuleClassifier(program, roles, *solid, *marks))) return std::nullopt;
    return roles;
}

}  // namespace rulewright::sokoban

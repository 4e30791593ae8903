#include "interpreter/puzzlescript/anatomy/rule_facts.hpp"

namespace rulewright::puzzlescript {

using namespace lanes;

namespace {

class FactFinder {
public:
    explicit FactFinder(const decoration::Core& core)
        : outline_(core.outline()), program_(core.program()), dependencies_(core.dependencies()) {}

    void add(const PlaneRule& rule, RuleFacts& facts) const {
        std::vector<const PlaneCell*> cells;
        for_each_cell(rule.patterns, [&](const PlaneCell& cell) { cells.push_back(&cell); });
        std::set<ObjectId> made;
        std::set<ObjectId> removed;
        for (const PlaneCell* cell : cells) {
            const std::set<ObjectId> sought = sought_in(*cell);
            facts.sought.insert(sought.begin(), sought.end());
            made.merge(kinds_among(cell->set));
            made.merge(kinds_among(outline_.planes(cell->edit->random_object)));
            for (const ObjectId kind : kinds_among(cell->clear)) {
                if (sought.contains(kind) || contains(cell->edit->remove, kind))
                    removed.insert(kind);
            }
            add_motions(*rule.rule, cells, *cell, facts);
        }
        for (const ObjectId kind : made)
            (removed.erase(kind) > 0 ? facts.relocated : facts.made).insert(kind);
        const PlaneCell& first = *cells.front();
        facts.sweeps |= cells.size() == 1 && first.need.size() + first.any_of.size() == 1 &&
                        first.deny.empty() && made.empty() && !removed.empty();
        facts.removed.merge(removed);
        facts.matters = true;
        facts.commands = rule.rule->commands;
    }

private:
    [[nodiscard]] std::set<ObjectId> kinds_among(const PlaneList& planes) const {
        std::set<ObjectId> kinds;
        for (const PlaneId plane : planes) {
            if (outline_.is_object(plane) && dependencies_.needs(plane))
                kinds.insert(make_id<ObjectId>(index(plane)));
        }
        return kinds;
    }

    [[nodiscard]] std::set<ObjectId> sought_in(const PlaneCell& cell) const {
        std::set<ObjectId> kinds = kinds_among(cell.need);
        for (const PlaneList& planes : cell.any_of) kinds.merge(kinds_among(planes));
        return kinds;
    }

    [[nodiscard]] bool has_moving_player(const PlaneCell& cell, Motion motion) const {
        return std::ranges::any_of(sought_in(cell), [&](ObjectId kind) {
            return contains(program_.player.objects, kind) &&
                   contains(cell.need, outline_.plane(program_.layer_of[index(kind)], motion));
        });
    }

    void add_motions(const Rule& rule, const std::vector<const PlaneCell*>& cells,
                     const PlaneCell& cell, RuleFacts& facts) const {
        std::set<ObjectId> here = sought_in(cell);
        std::erase_if(here,
                      [&](ObjectId kind) { return contains(cell.clear, Outline::plane(kind)); });
        here.merge(kinds_among(cell.set));
        for (const ObjectId kind : here) {
            const LayerId layer = program_.layer_of[index(kind)];
            if (contains(cell.edit->random_direction, layer)) facts.moved.insert(kind);
            for (const Direction direction : all_directions) {
                const auto motion = make_id<Motion>(index(direction));
                const PlaneId plane = outline_.plane(layer, motion);
                if (contains(cell.clear, plane) && contains(cell.need, plane))
                    facts.stopped.insert(kind);
                if (!contains(cell.set, plane)) continue;
                const auto player = std::ranges::find_if(
                    cells, [&](const PlaneCell* one) { return has_moving_player(*one, motion); });
                const bool in_line = player != cells.end() && *player != &cell &&
                                     rule.patterns.size() == 1 &&
                                     is_horizontal(direction) == is_horizontal(rule.direction);
                const bool lies_on = in_line && player < std::ranges::find(cells, &cell);
                (!in_line                                   ? facts.moved
                 : lies_on == (direction == rule.direction) ? facts.pushed
                                                            : facts.pulled)
                    .insert(kind);
            }
        }
    }

    const Outline& outline_;
    const Program& program_;
    const decoration::Dependencies& dependencies_;
};

}  // namespace

std::vector<RuleFacts> rule_facts(const Outline& whole, const decoration::Core& core) {
    std::vector<RuleFacts> facts(core.program().info.rules.size());
    const FactFinder finder(core);
    decoration::for_each_live_rule(core.outline(), [&](const Group&, const PlaneRule& rule) {
        if (core.dependencies().needs(*rule.rule))
            finder.add(rule, facts[index(rule.rule->source)]);
    });

    // A rule that only asks for `again` matters if some mechanic continues in `again` turns, unless
    // decoration triggers that rule.
    const bool turns_matter = std::ranges::any_of(
        decoration::rules_without_input(core.outline()),
        [&](const PlaneRule* rule) { return core.dependencies().needs(*rule->rule); });
    decoration::for_each_live_rule(whole, [&](const Group&, const PlaneRule& rule) {
        RuleFacts& known = facts[index(rule.rule->source)];
        if (!turns_matter || known.matters || !rule.rule->commands.again) return;
        bool only_asks = true;
        std::set<ObjectId> sought;
        for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
            only_asks &= whole.written(cell).empty();
            for (const PlaneId plane : decoration::planes_read(cell)) {
                if (!whole.is_object(plane) || contains(cell.deny, plane)) continue;
                sought.insert(core.kinds().of(make_id<ObjectId>(index(plane))));
            }
        });
        const auto is_needed = [&](ObjectId kind) { return core.dependencies().needs(kind); };
        if (only_asks && std::ranges::all_of(sought, is_needed))
            known = {.matters = true, .sought = sought, .commands = rule.rule->commands};
    });
    return facts;
}

}  // namespace rulewright::puzzlescript

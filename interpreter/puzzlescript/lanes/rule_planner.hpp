#pragma once

#include <map>

#include "interpreter/puzzlescript/lanes/outline.hpp"
#include "interpreter/puzzlescript/lanes/plan.hpp"

namespace rulewright::puzzlescript::lanes {

/// Where the plan has put each plane.
struct RowTable {
    /// By `PlaneId`.
    std::vector<std::optional<Row>> planes;
    /// By `LayerId`, the first row of its rigid code.
    std::vector<std::optional<Row>> rigid_codes;
};

/// Turns rules over planes into scans and writes over rows.
class RulePlanner {
public:
    RulePlanner(const Outline& outline, const RowTable& rows, const Plan& plan, LaneRules& rules)
        : outline_(outline), rows_(rows), plan_(plan), rules_(rules) {}

    void begin_group(const PlaneGroup& group);
    /// For a rule of the present group. Empty if the rule is too long for the board.
    [[nodiscard]] std::optional<LaneRule> plan_rule(const PlaneRule& rule);
    [[nodiscard]] Scan plan_scan(const PlaneSegment& cells, Direction direction = Direction::Down);

    [[nodiscard]] PlaneRef plane_ref(PlaneId plane, Offset shift = 0) const {
        return plan_.plane(rows_.planes[index(plane)].value(), shift);
    }
    [[nodiscard]] PlaneRefs plane_refs(const PlaneList& planes, Offset shift = 0) const;
    [[nodiscard]] RigidCode rigid_code(LayerId layer, Offset shift = 0) const;

private:
    [[nodiscard]] LaneSegment plan_segment(const PlaneSegment& cells, const Rule& rule);
    [[nodiscard]] bool group_can_enable(const PlanePattern& pattern) const;
    [[nodiscard]] DrawnEdit plan_draws(const PlaneCell& cell, Offset shift) const;
    [[nodiscard]] std::vector<Row> varying_rows(PlaneList planes) const;
    [[nodiscard]] std::size_t bounds_of(Direction direction, int length);

    const Outline& outline_;
    const RowTable& rows_;
    const Plan& plan_;
    /// It counts the rules here, and adds the bounds that they need.
    LaneRules& rules_;
    const Group* group_ = nullptr;
    /// By `PlaneId`: whether a rule of the present group may set it, and whether one may clear it.
    std::vector<bool> group_sets_;
    std::vector<bool> group_clears_;
    std::map<std::pair<Direction, int>, std::size_t> bounds_;
};

}  // namespace rulewright::puzzlescript::lanes

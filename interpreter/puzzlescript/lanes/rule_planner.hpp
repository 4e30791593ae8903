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
    RulePlanner(const Outline& outline, const RowTable& rows, Plan& plan)
        : outline_(outline), rows_(rows), plan_(plan) {}

    /// Empty if the rule is too long for the board.
    [[nodiscard]] std::optional<LaneRule> plan_rule(const PlaneRule& rule, const Group& group);
    [[nodiscard]] Scan plan_scan(const PlaneSegment& cells, Direction direction = Direction::Down);

    [[nodiscard]] Target target(PlaneId plane, Offset shift = 0) const {
        return plan_.target(rows_.planes[index(plane)].value(), shift);
    }
    [[nodiscard]] Targets targets(const PlaneList& planes, Offset shift = 0) const;
    [[nodiscard]] RigidCode rigid_code(LayerId layer, Offset shift = 0) const;

private:
    [[nodiscard]] LaneSegment plan_segment(const PlaneSegment& cells, const Rule& rule);
    [[nodiscard]] DrawnEdit plan_draws(const PlaneCell& cell, Offset shift) const;
    [[nodiscard]] std::vector<Row> varying_rows(PlaneList planes) const;
    [[nodiscard]] std::size_t bounds_of(Direction direction, int length);

    const Outline& outline_;
    const RowTable& rows_;
    Plan& plan_;
    std::map<std::pair<Direction, int>, std::size_t> bounds_;
};

}  // namespace rulewright::puzzlescript::lanes

#include "interpreter/puzzlescript/lanes/rule_planner.hpp"

namespace rulewright::puzzlescript::lanes {
namespace {

/// The planes that some cells test and write, wherever those cells are.
struct Footprint {
    PlaneList required;
    /// Required, or one of several alternatives.
    PlaneList sought;
    PlaneList denied;
    PlaneList cleared;
    PlaneList set;
    bool marks = false;

    void add(const PlanePattern& pattern, bool rigid) {
        for (const PlaneSegment& segment : pattern) {
            for (const PlaneCell& cell : segment) {
                append(required, cell.need);
                append(sought, cell.need);
                for (const PlaneList& planes : cell.any_of) append(sought, planes);
                append(denied, cell.deny);
                append(cleared, cell.clear);
                append(set, cell.set);
                marks |= rigid && !cell.edit->redirect.empty();
            }
        }
    }

    [[nodiscard]] bool writes() const { return marks || !cleared.empty() || !set.empty(); }
    /// No write undoes another, so a second round over the same matches changes nothing.
    [[nodiscard]] bool monotone() const { return !overlap(set, cleared); }
    [[nodiscard]] bool spoils(const Footprint& other) const {
        return overlap(cleared, other.sought) || overlap(set, other.denied);
    }
    [[nodiscard]] bool feeds_itself() const {
        return overlap(set, sought) || overlap(cleared, denied);
    }

    static bool overlap(const PlaneList& a, const PlaneList& b) {
        return std::ranges::find_first_of(a, b) != a.end();
    }
};

/// Narrows a scan to the matches where the writes would change something, if that is easy to say.
void skip_idle_matches(LaneSegment& segment) {
    Scan& scan = segment.scan;
    if (segment.set.size() == 1 && segment.clear.empty() &&
        !contains(scan.test.deny, segment.set[0].offset)) {
        scan.test.deny.push_back(segment.set[0].offset);
    }
    Offsets cleared;
    for (const Target target : segment.clear) {
        if (contains(scan.test.need, target.offset)) return;
        cleared.push_back(target.offset);
    }
    if (!segment.set.empty() || cleared.empty()) return;
    scan.filter.any_of.push_back(cleared);
    scan.test.any_of.push_back(cleared);
}

bool fits_on(Size size, const PlanePattern& pattern, Direction direction) {
    std::size_t cells = 0;
    for (const PlaneSegment& segment : pattern) cells += segment.size();
    return std::cmp_less_equal(cells, is_horizontal(direction) ? size.width : size.height);
}

}  // namespace

std::optional<LaneRule> RulePlanner::plan_rule(const PlaneRule& rule, const Group& group) {
    const Rule& source = *rule.rule;
    Footprint whole;
    for (const PlanePattern& pattern : rule.patterns) {
        if (!fits_on(plan_.size, pattern, source.direction)) return std::nullopt;
        whole.add(pattern, source.rigid);
    }
    const bool counted = rule.draws || group.random;  // every match then counts, and in order
    LaneRule planned{.gates = varying_rows(whole.required),
                     .rule = &source,
                     .number = plan_.rule_count++,
                     .rigid_code = source.rigid ? group.rigid_code : std::uint8_t{0},
                     .gives_commands = has_commands(source.commands),
                     .draws = rule.draws,
                     .settles = !counted && whole.monotone() && !whole.feeds_itself()};
    PlaneList watched = whole.sought;
    for (const PlaneList* planes : {&whole.denied, &whole.cleared, &whole.set})
        append(watched, *planes);
    planned.watched = varying_rows(std::move(watched));

    for (const PlanePattern& pattern : rule.patterns) {
        Footprint own;
        own.add(pattern, source.rigid);
        // Each further match of a guard repeats the other brackets' rewrites: at once if it comes
        // before them, which is idle, and otherwise as a second round.
        const bool guard = !counted && !own.writes() && !whole.spoils(own) &&
                           (planned.patterns.empty() || whole.monotone());
        LanePattern& segments = (guard ? planned.guards : planned.patterns).emplace_back();
        for (const PlaneSegment& segment : pattern)
            segments.push_back(plan_segment(segment, source));
    }
    const bool one_bracket = planned.patterns.size() == 1;
    const bool one_cell =
        one_bracket && planned.patterns[0].size() == 1 && planned.patterns[0][0].scan.length == 1;
    planned.retests = !one_cell && (rule.draws || whole.spoils(whole));
    if (one_bracket && !counted && !planned.gives_commands && !whole.marks && whole.monotone() &&
        planned.patterns[0].size() == 1) {
        skip_idle_matches(planned.patterns[0][0]);
    }
    planned.by_rows = is_horizontal(source.direction) && (counted || !one_bracket);
    return planned;
}

LaneSegment RulePlanner::plan_segment(const PlaneSegment& cells, const Rule& rule) {
    LaneSegment segment{plan_scan(cells, rule.direction)};
    Offset shift = 0;
    for (const PlaneCell& cell : cells) {
        if (draws(*cell.edit)) {
            segment.drawn.push_back(plan_draws(cell, shift));
        } else {
            append(segment.clear, targets(cell.clear, shift));
            append(segment.set, targets(cell.set, shift));
        }
        if (rule.rigid && !cell.edit->redirect.empty()) {
            std::vector<RigidCode>& codes = segment.marks.emplace_back();
            for (const LayerId layer : cell.edit->redirect)
                codes.push_back(rigid_code(layer, shift));
        }
        shift += plan_.step(rule.direction);
    }
    return segment;
}

Scan RulePlanner::plan_scan(const PlaneSegment& cells, Direction direction) {
    const auto varies = [&](PlaneId plane) -> bool { return outline_.varies[index(plane)]; };
    Scan scan{.length = static_cast<int>(cells.size())};
    scan.bounds = bounds_of(direction, scan.length);
    Offset shift = 0;
    for (const PlaneCell& cell : cells) {
        for (const PlaneId plane : cell.need) {
            const Offset offset = target(plane, shift).offset;
            // Motions are the sparsest planes, so they go first.
            Offsets& needs = scan.filter.need;
            needs.insert(outline_.is_object(plane) ? needs.end() : needs.begin(), offset);
            if (varies(plane)) scan.test.need.push_back(offset);
        }
        for (const PlaneId plane : cell.deny) {
            (varies(plane) ? scan.test : scan.filter).deny.push_back(target(plane, shift).offset);
        }
        for (const PlaneList& planes : cell.any_of) {
            Offsets& offsets = scan.filter.any_of.emplace_back();
            for (const PlaneId plane : planes) offsets.push_back(target(plane, shift).offset);
            if (std::ranges::any_of(planes, varies)) scan.test.any_of.push_back(offsets);
        }
        shift += plan_.step(direction);
    }
    return scan;
}

DrawnEdit RulePlanner::plan_draws(const PlaneCell& cell, Offset shift) const {
    DrawnEdit drawn{.clear = targets(cell.clear, shift),
                    .set = targets(cell.set, shift),
                    .written = targets(outline_.written(cell), shift)};
    for (const ObjectId object : cell.edit->random_object) {
        drawn.objects.push_back(
            {targets(outline_.displaced_by(object), shift), target(Outline::plane(object), shift)});
    }
    for (const LayerId layer : cell.edit->random_direction) {
        std::array<Target, 4>& choices = drawn.directions.emplace_back();
        for (std::size_t choice = 0; choice < choices.size(); ++choice) {
            choices[choice] = target(outline_.plane(layer, make_id<Motion>(choice)), shift);
        }
    }
    return drawn;
}

Targets RulePlanner::targets(const PlaneList& planes, Offset shift) const {
    Targets list;
    for (const PlaneId plane : planes) list.push_back(target(plane, shift));
    return list;
}

RigidCode RulePlanner::rigid_code(LayerId layer, Offset shift) const {
    RigidCode code;
    for (std::size_t bit = 0; bit < code.size(); ++bit) {
        code[bit] =
            plan_.target(make_id<Row>(index(rows_.rigid_codes[index(layer)].value()) + bit), shift);
    }
    return code;
}

/// Motions first.
std::vector<Row> RulePlanner::varying_rows(PlaneList planes) const {
    sort_unique(planes);
    std::vector<Row> rows;
    for (std::size_t i = planes.size(); i-- > 0;) {
        if (outline_.varies[index(planes[i])]) rows.push_back(target(planes[i]).row);
    }
    return rows;
}

std::size_t RulePlanner::bounds_of(Direction direction, int length) {
    if (length <= 1) return 0;
    const auto [known, is_new] = bounds_.try_emplace({direction, length}, plan_.bounds.size());
    if (!is_new) return known->second;
    std::vector<std::uint64_t>& spots = plan_.bounds.emplace_back(plan_.bounds.front().size());
    for (std::size_t spot = 0; spot < plan_.size.area(); ++spot) {
        if (plan_.size.contains(
                plan_.point(static_cast<Spot>(spot)).moved(direction, length - 1))) {
            spots[spot / 64] |= std::uint64_t{1} << spot % 64;
        }
    }
    return known->second;
}

}  // namespace rulewright::puzzlescript::lanes

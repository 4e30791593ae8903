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
    for (const PlaneRef target : segment.clear) {
        if (contains(scan.test.need, target.offset)) return;
        cleared.push_back(target.offset);
    }
    if (!segment.set.empty() || cleared.empty()) return;
    scan.filter.any_of.push_back(cleared);
    scan.test.any_of.push_back(cleared);
}

bool always_changes(const LaneSegment& segment) {
    const auto among = [](const Offsets& offsets) {
        return [&offsets](PlaneRef plane) { return contains(offsets, plane.offset); };
    };
    return std::ranges::any_of(segment.clear, among(segment.scan.test.need)) ||
           std::ranges::any_of(segment.set, among(segment.scan.test.deny));
}

/// What is known of a cell just after a rule without draws has rewritten it, in the form of a test.
PlaneCell once_written(PlaneCell cell) {
    std::erase_if(cell.need, [&](PlaneId plane) { return contains(cell.clear, plane); });
    std::erase_if(cell.deny, [&](PlaneId plane) { return contains(cell.set, plane); });
    std::erase_if(cell.any_of,
                  [&](const PlaneList& planes) { return Footprint::overlap(planes, cell.clear); });
    append(cell.need, cell.set);
    append(cell.deny, cell.clear);
    return cell;
}

/// Whether rewriting one match of the segment can make another. A crate that the player has just
/// pushed gains a motion that the rule looks for, but it cannot be taken for the player.
bool may_make_a_match(const PlaneSegment& cells, const Outline& outline) {
    // The test is quadratic, and is not worth making for long rules.
    constexpr std::size_t most_cells = 8;
    if (cells.size() > most_cells) return true;
    for (const PlaneCell& written : cells) {
        if (cells.size() == 1 || (written.set.empty() && written.clear.empty())) continue;
        const PlaneCell after = once_written(written);
        const auto is_absent = [&](PlaneId plane) { return outline.rules_out(after, plane); };
        for (const PlaneCell& test : cells) {
            bool helps = Footprint::overlap(written.set, test.need) ||
                         Footprint::overlap(written.clear, test.deny);
            for (const PlaneList& planes : test.any_of)
                helps |= Footprint::overlap(written.set, planes);
            if (&test == &written || !helps) continue;
            bool fails = std::ranges::any_of(test.need, is_absent) ||
                         Footprint::overlap(test.deny, after.need);
            for (const PlaneList& planes : test.any_of)
                fails |= std::ranges::all_of(planes, is_absent);
            if (!fails) return true;
        }
    }
    return false;
}

/// The terms of a segment's test that the writes of a rule without draws can make fail.
Condition spoilable_part(const PlaneSegment& cells, const Footprint& rule, Offset step,
                         const RulePlanner& planner) {
    const auto is_cleared = [&](PlaneId plane) { return contains(rule.cleared, plane); };
    Condition part;
    Offset shift = 0;
    for (const PlaneCell& cell : cells) {
        for (const PlaneId plane : cell.need) {
            if (is_cleared(plane)) part.need.push_back(planner.plane_ref(plane, shift).offset);
        }
        for (const PlaneId plane : cell.deny) {
            if (contains(rule.set, plane))
                part.deny.push_back(planner.plane_ref(plane, shift).offset);
        }
        for (const PlaneList& planes : cell.any_of) {
            if (std::ranges::none_of(planes, is_cleared)) continue;
            Offsets& offsets = part.any_of.emplace_back();
            for (const PlaneId plane : planes)
                offsets.push_back(planner.plane_ref(plane, shift).offset);
        }
        shift += step;
    }
    return part;
}

bool fits_on(Size size, const PlanePattern& pattern, Direction direction) {
    std::size_t cells = 0;
    for (const PlaneSegment& segment : pattern) cells += segment.size();
    return std::cmp_less_equal(cells, is_horizontal(direction) ? size.width : size.height);
}

}  // namespace

void RulePlanner::begin_group(const PlaneGroup& group) {
    group_ = group.group;
    group_sets_.assign(outline_.possible.size(), false);
    group_clears_ = group_sets_;
    for (const PlaneRule& rule : group.rules) {
        for_each_cell(rule.patterns, [&](const PlaneCell& cell) {
            for (const PlaneId plane : cell.set) group_sets_[index(plane)] = true;
            for (const PlaneId plane : cell.clear) group_clears_[index(plane)] = true;
            if (!draws(*cell.edit)) return;
            for (const PlaneId plane : outline_.written(cell))
                group_sets_[index(plane)] = group_clears_[index(plane)] = true;
        });
    }
}

std::optional<LaneRule> RulePlanner::plan_rule(const PlaneRule& rule) {
    const Rule& source = *rule.rule;
    Footprint whole;
    for (const PlanePattern& pattern : rule.patterns) {
        if (!fits_on(plan_.size, pattern, source.direction)) return std::nullopt;
        whole.add(pattern, source.rigid);
    }
    // With chance, every match takes part in a draw, so none may be skipped or reordered.
    const bool counted = rule.draws || group_->random;
    const bool monotone = whole.monotone();
    LaneRule planned{.number = static_cast<std::uint32_t>(rules_.count++),
                     .rigid_code = source.rigid ? group_->rigid_code : std::uint8_t{0},
                     .gives_commands = has_commands(source.commands),
                     .draws = rule.draws,
                     .retests = rule.draws || whole.spoils(whole),
                     .finishes_in_one_run = !counted && monotone && !whole.feeds_itself(),
                     .rule = &source};
    std::vector<Row> required = varying_rows(whole.required);
    required.resize(planned.required_rows.size(), plan_.full_row());
    std::ranges::copy(required, planned.required_rows.begin());
    PlaneList watched = whole.sought;
    for (const PlaneList* planes : {&whole.denied, &whole.cleared, &whole.set})
        append(watched, *planes);
    planned.watched = varying_rows(std::move(watched));

    bool guards_can_open = false;
    for (const PlanePattern& pattern : rule.patterns) {
        Footprint own;
        own.add(pattern, source.rigid);
        // A bracket that writes nothing makes the other brackets' rewrites happen once for each of
        // its matches. The repeats change nothing if they follow at once, as they do when it comes
        // first, or if no write undoes another.
        const bool guard = !counted && !own.writes() && !whole.spoils(own) &&
                           (planned.patterns.empty() || monotone);
        guards_can_open |= guard && group_can_enable(pattern);
        LanePattern& segments = (guard ? planned.guards : planned.patterns).emplace_back();
        for (const PlaneSegment& cells : pattern) {
            LaneSegment& segment = segments.emplace_back(plan_segment(cells, source));
            if (guard || !planned.retests) continue;
            segment.retest = rule.draws ? segment.scan.test
                                        : spoilable_part(cells, whole, segment.scan.step, *this);
        }
    }
    const bool one_bracket = planned.patterns.size() == 1;
    planned.sorts_by_rows = is_horizontal(source.direction) && (counted || !one_bracket);
    if (!one_bracket || planned.patterns[0].size() > 1) return planned;

    LaneSegment& segment = planned.patterns[0][0];
    if (segment.scan.length == 1) planned.retests = false;
    if (counted || whole.marks) return planned;
    if (!planned.gives_commands && monotone) skip_idle_matches(segment);
    segment.always_changes = always_changes(segment);
    // A match on cells that nothing has written since the rule last ran was a match then too, and
    // changed nothing. It can be left out unless another match of this run may give it work.
    planned.is_local = !guards_can_open && (monotone || segment.always_changes);
    // If no match is made, those that are left have been rewritten once already. So doing it again
    // changes nothing, unless writes undo each other. And a rewrite that always changes something
    // has spoilt its own match.
    if (!planned.finishes_in_one_run && planned.is_local && planned.guards.empty())
        planned.finishes_in_one_run = !may_make_a_match(rule.patterns[0][0], outline_);
    return planned;
}

/// Whether the present group's writes can make the pattern match where it did not.
bool RulePlanner::group_can_enable(const PlanePattern& pattern) const {
    const auto is_set = [&](PlaneId plane) -> bool { return group_sets_[index(plane)]; };
    const auto is_cleared = [&](PlaneId plane) -> bool { return group_clears_[index(plane)]; };
    Footprint reads;
    reads.add(pattern, false);
    return std::ranges::any_of(reads.sought, is_set) ||
           std::ranges::any_of(reads.denied, is_cleared);
}

LaneSegment RulePlanner::plan_segment(const PlaneSegment& cells, const Rule& rule) {
    LaneSegment segment{plan_scan(cells, rule.direction)};
    Offset shift = 0;
    for (const PlaneCell& cell : cells) {
        if (draws(*cell.edit)) {
            segment.drawn.push_back(plan_draws(cell, shift));
        } else {
            append(segment.clear, plane_refs(cell.clear, shift));
            append(segment.set, plane_refs(cell.set, shift));
        }
        if (draws(*cell.edit) || !cell.clear.empty() || !cell.set.empty())
            segment.written_cells.push_back(shift);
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
    Scan scan{.length = static_cast<int>(cells.size()), .step = plan_.step(direction)};
    scan.bounds = bounds_of(direction, scan.length);
    Offset shift = 0;
    for (const PlaneCell& cell : cells) {
        for (const PlaneId plane : cell.need) {
            const Offset offset = plane_ref(plane, shift).offset;
            // Motions are the sparsest planes, so they go first.
            Offsets& needs = scan.filter.need;
            needs.insert(outline_.is_object(plane) ? needs.end() : needs.begin(), offset);
            if (varies(plane)) scan.test.need.push_back(offset);
        }
        for (const PlaneId plane : cell.deny) {
            (varies(plane) ? scan.test : scan.filter)
                .deny.push_back(plane_ref(plane, shift).offset);
        }
        for (const PlaneList& planes : cell.any_of) {
            Offsets& offsets = scan.filter.any_of.emplace_back();
            for (const PlaneId plane : planes) offsets.push_back(plane_ref(plane, shift).offset);
            if (std::ranges::any_of(planes, varies)) scan.test.any_of.push_back(offsets);
        }
        shift += plan_.step(direction);
    }
    return scan;
}

DrawnEdit RulePlanner::plan_draws(const PlaneCell& cell, Offset shift) const {
    DrawnEdit drawn{.clear = plane_refs(cell.clear, shift),
                    .set = plane_refs(cell.set, shift),
                    .written = plane_refs(outline_.written(cell), shift)};
    for (const ObjectId object : cell.edit->random_object) {
        drawn.objects.push_back({plane_refs(outline_.displaced_by(object), shift),
                                 plane_ref(Outline::plane(object), shift)});
    }
    for (const LayerId layer : cell.edit->random_direction) {
        std::array<PlaneRef, 4>& choices = drawn.directions.emplace_back();
        for (std::size_t choice = 0; choice < choices.size(); ++choice) {
            choices[choice] = plane_ref(outline_.plane(layer, make_id<Motion>(choice)), shift);
        }
    }
    return drawn;
}

PlaneRefs RulePlanner::plane_refs(const PlaneList& planes, Offset shift) const {
    PlaneRefs list;
    for (const PlaneId plane : planes) list.push_back(plane_ref(plane, shift));
    return list;
}

RigidCode RulePlanner::rigid_code(LayerId layer, Offset shift) const {
    RigidCode code;
    for (std::size_t bit = 0; bit < code.size(); ++bit) {
        code[bit] =
            plan_.plane(make_id<Row>(index(rows_.rigid_codes[index(layer)].value()) + bit), shift);
    }
    return code;
}

/// Motions come first, since they are the likeliest to be empty.
std::vector<Row> RulePlanner::varying_rows(PlaneList planes) const {
    sort_unique(planes);
    std::vector<Row> rows;
    for (std::size_t i = planes.size(); i-- > 0;) {
        if (outline_.varies[index(planes[i])]) rows.push_back(plane_ref(planes[i]).row);
    }
    return rows;
}

std::size_t RulePlanner::bounds_of(Direction direction, int length) {
    if (length <= 1) return 0;
    const auto [known, is_new] = bounds_.try_emplace({direction, length}, rules_.bounds.size());
    if (!is_new) return known->second;
    std::vector<std::uint64_t>& spots = rules_.bounds.emplace_back(rules_.bounds.front().size());
    for (std::size_t spot = 0; spot < plan_.size.area(); ++spot) {
        if (plan_.size.contains(
                plan_.point(static_cast<Spot>(spot)).moved(direction, length - 1))) {
            spots[spot / 64] |= std::uint64_t{1} << spot % 64;
        }
    }
    return known->second;
}

}  // namespace rulewright::puzzlescript::lanes

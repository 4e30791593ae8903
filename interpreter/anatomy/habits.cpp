#include "interpreter/anatomy/habits.hpp"

#include <algorithm>
#include <set>

namespace rulewright {
namespace {

/// How often something must have held to count as a habit. Walls are everywhere, so standing next
/// to one says less.
constexpr std::size_t cases_for_a_habit = 3;
constexpr std::size_t cases_beside_a_wall = 8;

bool has_neighbour(const Layout& layout, Cell cell, const Habits::Neighbour& habit,
                   const BoardReader& reader) {
    return std::ranges::any_of(all_directions, [&](Direction side) {
        const std::optional<Cell> next = layout.size.neighbour(cell, side);
        return habit.side.value_or(side) == side && next &&
               reader.holds(layout.glyphs[index(*next)], habit.other);
    });
}

bool has_inner_wall(const Layout& layout, const BoardReader& reader) {
    const std::vector<bool> area = reader.play_area(layout);
    Point least{layout.size.width, layout.size.height};
    Point most;
    for (std::size_t cell = 0; cell < area.size(); ++cell) {
        const Point point = layout.size.point(make_id<Cell>(cell));
        if (!area[cell]) continue;
        least = {std::min(least.x, point.x), std::min(least.y, point.y)};
        most = {std::max(most.x, point.x), std::max(most.y, point.y)};
    }
    for (int y = least.y; y <= most.y; ++y) {
        for (int x = least.x; x <= most.x; ++x) {
            if (reader.is_wall(layout.glyphs[index(layout.size.cell({x, y}))])) return true;
        }
    }
    return false;
}

struct Placement {
    const Layout* layout;
    Cell cell;
};

void add_neighbours(ObjectId kind, const std::vector<Placement>& placements,
                    const BoardReader& reader, const std::vector<ObjectPart>& parts,
                    Habits& habits) {
    // A neighbour that all of them have must also be next to the first, so only the first one's
    // neighbours are tried.
    std::set<ObjectId> others;
    const auto [first, first_cell] = placements.front();
    for (const Cell cell : cells_around(first->size, first_cell)) {
        const std::vector<ObjectId>& kinds = reader.kinds(first->glyphs[index(cell)]);
        others.insert(kinds.begin(), kinds.end());
    }
    const auto add_if_kept = [&](const Habits::Neighbour& habit) {
        const bool kept = std::ranges::all_of(placements, [&](Placement one) {
            return has_neighbour(*one.layout, one.cell, habit, reader);
        });
        if (kept) habits.neighbours.push_back(habit);
        return kept;
    };
    for (const ObjectId other : others) {
        const ObjectPart& part = parts[index(other)];
        const bool is_common = part.role == Role::Wall || (part.terrain && other != kind);
        if (placements.size() < (is_common ? cases_beside_a_wall : cases_for_a_habit)) continue;
        bool on_a_side = false;
        for (const Direction side : all_directions) on_a_side |= add_if_kept({kind, other, side});
        // Within one level, pieces may be next to each other by accident.
        const bool in_several_levels = placements.front().layout != placements.back().layout;
        if (!on_a_side && !is_common && in_several_levels) add_if_kept({kind, other});
    }
}

void add_counts(const std::map<ObjectId, std::vector<std::size_t>>& counts, Habits& habits) {
    for (auto one = counts.begin(); one != counts.end(); ++one) {
        std::vector<std::size_t> some = one->second;
        std::erase(some, 0);
        const auto [least, most] = std::ranges::minmax(some);
        habits.counts.push_back(
            {one->first, least, most, some.size(), some.size() == one->second.size()});
        // If a kind occurs exactly once in every level, no habit is needed to keep its count equal
        // to another's.
        if (most == 1 && some.size() == one->second.size()) continue;
        const auto twin = std::find_if(std::next(one), counts.end(), [&](const auto& other) {
            return other.second == one->second;
        });
        if (twin != counts.end() && (some.size() > 1 || most > 1))
            habits.equal_counts.emplace_back(one->first, twin->first);
    }
}

}  // namespace

Habits habits_of(std::span<const Layout> levels, const BoardReader& reader,
                 const std::vector<ObjectPart>& parts) {
    if (levels.empty()) return {};
    Habits habits{true, levels.front().size, levels.front().size};
    std::map<ObjectId, std::vector<Placement>> placements;
    std::map<ObjectId, std::vector<std::size_t>> counts;
    for (std::size_t level = 0; level < levels.size(); ++level) {
        const Layout& layout = levels[level];
        if (layout.size.area() < habits.smallest.area()) habits.smallest = layout.size;
        if (layout.size.area() > habits.largest.area()) habits.largest = layout.size;
        const std::vector<bool> area = reader.play_area(layout);
        for (std::size_t position = 0; position < area.size(); ++position) {
            const auto cell = make_id<Cell>(position);
            if (area[position] && layout.size.on_edge(cell)) habits.closed_in = false;
            for (const ObjectId kind : reader.kinds(layout.glyphs[position])) {
                const Role role = parts[index(kind)].role;
                if (role == Role::Wall || role == Role::Fixture) continue;
                placements[kind].push_back({&layout, cell});
                ++counts.try_emplace(kind, levels.size(), 0).first->second[level];
            }
        }
    }
    add_counts(counts, habits);
    // Allow a few exceptions. One or two levels with a ragged outline do not show that wall tiles
    // belong in the middle of a room.
    const auto ragged = std::ranges::count_if(
        levels, [&](const Layout& layout) { return has_inner_wall(layout, reader); });
    habits.no_inner_walls = levels.size() >= cases_for_a_habit && 5 * ragged <= std::ssize(levels);
    for (const auto& [kind, all] : placements) {
        const auto on_rim = [](Placement one) { return one.layout->size.on_edge(one.cell); };
        if (all.size() >= cases_for_a_habit && std::ranges::all_of(all, on_rim))
            habits.always_on_rim.push_back(kind);
        add_neighbours(kind, all, reader, parts, habits);
    }
    return habits;
}

bool keeps_habits(const Layout& layout, const Habits& habits, const BoardReader& reader) {
    if (habits.no_inner_walls && has_inner_wall(layout, reader)) return false;
    std::map<ObjectId, std::size_t> counts;
    for (std::size_t position = 0; position < layout.glyphs.size(); ++position) {
        const auto cell = make_id<Cell>(position);
        for (const ObjectId kind : reader.kinds(layout.glyphs[position])) {
            ++counts[kind];
            if (std::ranges::count(habits.always_on_rim, kind) > 0 && !layout.size.on_edge(cell))
                return false;
            for (const Habits::Neighbour& habit : habits.neighbours) {
                if (habit.kind == kind && !has_neighbour(layout, cell, habit, reader)) return false;
            }
        }
    }
    const auto is_usual = [&](const Habits::Count& usual) {
        const std::size_t count = counts[usual.kind];
        if (count == 0) return !usual.in_every_level || usual.levels < cases_for_a_habit;
        return usual.is_fixed() ? count == usual.most : count <= usual.most + 1;
    };
    const auto are_equal = [&](auto pair) { return counts[pair.first] == counts[pair.second]; };
    return std::ranges::all_of(habits.counts, is_usual) &&
           std::ranges::all_of(habits.equal_counts, are_equal);
}

}  // namespace rulewright

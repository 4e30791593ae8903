#include "render/floor_plan.hpp"

#include <algorithm>
#include <cstdlib>
#include <map>
#include <numeric>

#include "interpreter/dungeon/game.hpp"

namespace rulewright {
namespace {

std::string key_needed(const dungeon::Net& net, const dungeon::Transition& transition) {
    for (const dungeon::Arc& arc : transition.inputs) {
        if (net.places[arc.place].is_room) continue;
        const std::string& name = net.places[arc.place].name;
        for (const std::string_view ending : {dungeon::locked_ending, dungeon::unlocked_ending}) {
            if (name.ends_with(ending)) return name.substr(0, name.size() - ending.size());
        }
        return name;
    }
    return "";
}

/// One for each pair of rooms that a transition leads between.
std::vector<FloorPlan::Door> doors_of(const dungeon::Net& net,
                                      const std::vector<std::size_t>& rooms) {
    std::map<std::size_t, Cell> cells;
    for (const std::size_t place : rooms) cells.emplace(place, make_id<Cell>(cells.size()));
    std::map<std::pair<Cell, Cell>, FloorPlan::Door> found;
    for (const dungeon::Transition& transition : net.transitions) {
        const auto input = std::ranges::find_if(
            transition.inputs, [&](const dungeon::Arc& arc) { return cells.contains(arc.place); });
        if (input == transition.inputs.end()) continue;
        for (const dungeon::Arc& output : transition.outputs) {
            if (!cells.contains(output.place) || output.place == input->place) continue;
            const FloorPlan::Door way{cells[input->place], cells[output.place]};
            FloorPlan::Door& door =
                found.try_emplace(std::minmax(way.from, way.to), way).first->second;
            if (door.from != way.from) door.two_way = true;
            if (door.key.empty()) door.key = key_needed(net, transition);
        }
    }
    std::vector<FloorPlan::Door> doors;
    for (const auto& [ends, door] : found) doors.push_back(door);
    return doors;
}

/// Breadth first from each room of `starts` that is not yet placed. A room keeps to the row of
/// the one before it if that is free, so corridors run straight.
void place_rooms(FloorPlan& plan, const std::vector<std::size_t>& starts) {
    std::vector<std::vector<std::size_t>> neighbours(plan.rooms.size());
    for (const FloorPlan::Door& door : plan.doors) {
        neighbours[index(door.from)].push_back(index(door.to));
        neighbours[index(door.to)].push_back(index(door.from));
    }
    std::vector<bool> placed(plan.rooms.size());
    std::map<int, int> first_free_row;
    std::vector<std::size_t> queue;
    const auto place = [&](std::size_t room, Point wanted) {
        if (placed[room]) return;
        placed[room] = true;
        const Point at{wanted.x, std::max(wanted.y, first_free_row[wanted.x])};
        plan.rooms[room].at = at;
        first_free_row[at.x] = at.y + 1;
        plan.size = {std::max(plan.size.width, at.x + 1), std::max(plan.size.height, at.y + 1)};
        queue.push_back(room);
    };
    std::size_t next = 0;
    for (const std::size_t start : starts) {
        for (place(start, {0, plan.size.height}); next < queue.size(); ++next) {
            const std::size_t room = queue[next];
            for (const std::size_t other : neighbours[room]) {
                place(other, plan.rooms[room].at.moved(Direction::Right));
            }
        }
    }
}

}  // namespace

double FloorPlan::bow(const Door& door) const {
    const Point from = rooms[index(door.from)].at;
    const Point to = rooms[index(door.to)].at;
    return from.x == to.x && std::abs(from.y - to.y) > 1 ? 0.48 : 0;
}

std::optional<FloorPlan> floor_plan(const Game& game) {
    const auto* dungeon = game.as_dungeon();
    if (dungeon == nullptr) return std::nullopt;
    const dungeon::Net& net = dungeon->dungeon().net;
    const std::vector<std::size_t> places = dungeon::room_places(net);
    FloorPlan plan{.doors = doors_of(net, places)};
    for (const std::size_t place : places) plan.rooms.push_back({net.places[place].name});
    std::vector<std::size_t> starts(places.size());
    std::iota(starts.begin(), starts.end(), 0);
    std::ranges::sort(starts, {}, [&](std::size_t room) {
        return std::pair(net.places[places[room]].tokens == 0, room);
    });
    place_rooms(plan, starts);
    return plan;
}

}  // namespace rulewright

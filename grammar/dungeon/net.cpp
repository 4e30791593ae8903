#include "grammar/dungeon/net.hpp"

#include <fmt/format.h>

#include <unordered_map>

namespace rulewright::dungeon {
namespace {

/// Adds up one small net for each room and door. As in the paper, places of the same name are
/// fused and their tokens summed.
class NetSum {
public:
    explicit NetSum(const Map& map) : map_(map) {
        for (const Room& room : map.rooms) {
            net_.places.push_back({.name = room.name,
                                   .tokens = room.role == Role::Initial ? 1U : 0U,
                                   .is_goal = room.role == Role::Goal});
        }
    }

    void add_key(std::size_t position) {
        const Room& room = map_.rooms[position];
        if (room.key.empty() || room.role == Role::Initial) return;
        const Arc held = key_place(room.key, "", 0);
        const Arc lying = key_place(room.key, exists_ending, 1);
        add(fmt::format("take {} in {}", room.key, room.name), {{position}, lying},
            {{position}, held}, room.at);
    }

    void add_door(const Door& door) {
        std::vector<Arc> from{{door.source}};
        std::vector<Arc> to{{door.destination}};
        const std::string& source = map_.rooms[door.source].name;
        const std::string& destination = map_.rooms[door.destination].name;
        if (!door.key.empty()) {
            const Arc held = key_place(door.key, "", 0);
            const Arc locked = key_place(door.key, locked_ending, 1);
            const Arc unlocked = key_place(door.key, unlocked_ending, 0);
            to.push_back(unlocked);
            add(fmt::format("unlock the door from {} to {} with {}", source, destination, door.key),
                {{door.source}, held, locked}, to, door.at);
            from.push_back(unlocked);
        }
        add(fmt::format("go from {} to {}", source, destination), from, to, door.at);
        if (door.two_way) {
            add(fmt::format("go from {} to {}", destination, source), to, from, door.at);
        }
    }

    Net take() { return std::move(net_); }

private:
    Arc key_place(std::string name, std::string_view ending, Tokens tokens) {
        name += ending;
        const auto [found, is_new] = key_places_.try_emplace(name, net_.places.size());
        if (is_new) net_.places.push_back({.name = name, .is_room = false});
        net_.places[found->second].tokens += tokens;
        return {found->second};
    }

    void add(std::string meaning, std::vector<Arc> inputs, std::vector<Arc> outputs, Position at) {
        net_.transitions.push_back({fmt::format("t{}", net_.transitions.size()), std::move(meaning),
                                    std::move(inputs), std::move(outputs), at.line});
    }

    const Map& map_;
    Net net_;
    std::unordered_map<std::string, std::size_t> key_places_;
};

}  // namespace

Net net_of(const Map& map) {
    NetSum sum(map);
    for (std::size_t room = 0; room < map.rooms.size(); ++room) sum.add_key(room);
    for (const Door& door : map.doors) sum.add_door(door);
    return sum.take();
}

std::vector<std::size_t> room_places(const Net& net) {
    std::vector<std::size_t> rooms;
    for (std::size_t place = 0; place < net.places.size(); ++place) {
        if (net.places[place].is_room) rooms.push_back(place);
    }
    return rooms;
}

}  // namespace rulewright::dungeon

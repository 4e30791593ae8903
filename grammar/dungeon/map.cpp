#include "grammar/dungeon/map.hpp"

#include "grammar/dungeon/xml.hpp"

namespace rulewright::dungeon {
namespace {

const char* state_name(Role role) {
    if (role == Role::Intermediate) return "Intermedium";
    return role == Role::Initial ? "Initial" : "Goal";
}

}  // namespace

std::string print_map(const Map& map) {
    pugi::xml_document document;
    pugi::xml_node layout = document.append_child("map").append_child("layout");
    pugi::xml_node rooms = layout.append_child("dungeons");
    for (const Room& room : map.rooms) {
        pugi::xml_node element = rooms.append_child("room");
        element.append_attribute("roomName") = room.name.c_str();
        element.append_attribute("state") = state_name(room.role);
        element.append_attribute("key") = room.key.c_str();
    }
    pugi::xml_node doors = layout.append_child("transitions");
    for (const Door& door : map.doors) {
        pugi::xml_node element = doors.append_child("transition");
        element.append_attribute("source") = map.rooms[door.source].name.c_str();
        element.append_attribute("destination") = map.rooms[door.destination].name.c_str();
        element.append_attribute("bidirectional") = door.two_way ? "True" : "False";
        element.append_attribute("keyNeeded") = door.key.c_str();
    }
    return print_xml(document);
}

Map keep_rooms(const Map& map, const std::vector<bool>& kept) {
    Map rest;
    std::vector<std::size_t> moved_to(map.rooms.size());
    for (std::size_t room = 0; room < map.rooms.size(); ++room) {
        moved_to[room] = rest.rooms.size();
        if (kept[room]) rest.rooms.push_back(map.rooms[room]);
    }
    for (Door door : map.doors) {
        if (!kept[door.source] || !kept[door.destination]) continue;
        door.source = moved_to[door.source];
        door.destination = moved_to[door.destination];
        rest.doors.push_back(std::move(door));
    }
    return rest;
}

}  // namespace rulewright::dungeon

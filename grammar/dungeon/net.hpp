#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "grammar/dungeon/map.hpp"

namespace rulewright::dungeon {

using Tokens = std::uint32_t;

/// For a file's markings and weights, so that sums of them cannot overflow.
inline constexpr Tokens max_tokens = 1'000'000'000;

/// A key `K` is held in the place `K`, and has three more places with these endings.
inline constexpr std::string_view exists_ending = "_exists";
inline constexpr std::string_view locked_ending = "_locked";
inline constexpr std::string_view unlocked_ending = "_unlocked";

struct Place {
    std::string name;
    Tokens tokens = 0;
    /// If false, the place belongs to a key.
    bool is_room = true;
    bool is_goal = false;
    /// In a PNML file. Unlike names, ids differ.
    std::string id;
};

struct Arc {
    /// A position in `Net::places`.
    std::size_t place = 0;
    Tokens weight = 1;
};

/// Each side names a place at most once.
struct Transition {
    std::string name;
    /// What firing it does, in words.
    std::string meaning;
    std::vector<Arc> inputs;
    std::vector<Arc> outputs;
    int line = 0;
};

/// A Petri net of places and transitions.
struct Net {
    std::vector<Place> places;
    std::vector<Transition> transitions;
};

/// By the paper's translation rules. The first places are the map's rooms, in its order.
[[nodiscard]] Net net_of(const Map& map);

/// The positions of the places that are rooms.
[[nodiscard]] std::vector<std::size_t> room_places(const Net& net);

}  // namespace rulewright::dungeon

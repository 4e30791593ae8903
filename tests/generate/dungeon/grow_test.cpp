#include "generate/dungeon/grow.hpp"

#include <map>
#include <set>

#include "tests/support/catch.hpp"

namespace rulewright::dungeon {
namespace {

/// The room, the keys taken and the keys used.
using Situation = std::tuple<std::size_t, std::set<std::string>, std::set<std::string>>;

/// The paper's rules again, with no net.
std::vector<Situation> ways_on(const Map& map, const Situation& from) {
    const auto& [room, taken, used] = from;
    const auto with = [](std::set<std::string> keys, const std::string& key) {
        if (!key.empty()) keys.insert(key);
        return keys;
    };
    std::vector<Situation> next{{room, with(taken, map.rooms[room].key), used}};
    for (const Door& door : map.doors) {
        if (door.source == room && (door.key.empty() || taken.contains(door.key))) {
            next.emplace_back(door.destination, taken, with(used, door.key));
        }
        if (door.destination == room && door.two_way &&
            (door.key.empty() || used.contains(door.key))) {
            next.emplace_back(door.source, taken, used);
        }
    }
    return next;
}

Survey brute_force(const Map& map) {
    std::map<Situation, std::vector<Situation>> sources{{Situation{}, {}}};
    std::vector<Situation> found{Situation{}};
    std::vector<Situation> waiting;
    std::set<std::size_t> entered;
    for (std::size_t i = 0; i < found.size(); ++i) {
        const Situation from = found[i];
        entered.insert(std::get<0>(from));
        if (map.rooms[std::get<0>(from)].role == Role::Goal) waiting.push_back(from);
        for (const Situation& to : ways_on(map, from)) {
            if (!sources.contains(to)) found.push_back(to);
            sources[to].push_back(from);
        }
    }
    std::set<Situation> hopeful;
    for (std::size_t i = 0; i < waiting.size(); ++i) {
        if (!hopeful.insert(waiting[i]).second) continue;
        std::ranges::copy(sources[waiting[i]], std::back_inserter(waiting));
    }
    Viability viability = Viability::Viable;
    if (entered.size() < map.rooms.size()) viability = Viability::ViableWithUnreachableRooms;
    if (hopeful.size() < found.size()) viability = Viability::Nonviable;
    if (hopeful.empty()) viability = Viability::Inviable;
    return {viability, found.size(), hopeful.size()};
}

GrownMap grown_as(Viability viability, std::uint64_t seed) {
    Budget budget;
    return grow_map({.rooms = 10, .viability = viability}, Random(seed), budget);
}

}  // namespace

TEST_CASE("grown dungeons are of the class asked for, by an independent count") {
    const auto viability = make_id<Viability>(GENERATE(range<std::size_t>(0, 4)));
    const GrownMap grown = grown_as(viability, GENERATE(range<std::uint64_t>(0, 5)));
    INFO(print_map(grown.map));
    const Survey expected = brute_force(grown.map);
    CHECK(expected.viability == viability);
    CHECK(expected.states == grown.survey.states);
    CHECK(expected.states_reaching_goal == grown.survey.states_reaching_goal);
    CHECK(grown.map.rooms.size() == 10);
    CHECK(std::ranges::count(grown.map.rooms, "", &Room::key) == 7);
}

TEST_CASE("pruning a dungeon leaves every play and no unreachable room") {
    const GrownMap grown =
        grown_as(Viability::ViableWithUnreachableRooms, GENERATE(range<std::uint64_t>(0, 5)));
    Budget budget;
    const Survey pruned = brute_force(prune(grown.map, budget));
    CHECK(pruned.viability == Viability::Viable);
    CHECK(pruned.states == grown.survey.states);
}

TEST_CASE("a dungeon that cannot exist is refused or given up") {
    Budget budget;
    CHECK_THROWS_AS(grow_map({.rooms = 4, .keys = 3}, Random(0), budget), InputError);
    CHECK_THROWS_AS(
        grow_map({.one_way_doors = 0, .viability = Viability::Nonviable}, Random(0), budget),
        InputError);
    CHECK_THROWS_AS(grow_map({.rooms = 3, .keys = 0, .one_way_doors = 5}, Random(0), budget),
                    LimitReached);
}

}  // namespace rulewright::dungeon

#pragma once

// `generate dungeon`: maps of rooms, keys and doors in a requested class, such as viable or
// nonviable. The maps and the classes are those of Gomes, Ribeiro-Gomes and Barros, "Using Petri
// Nets for Analysis of Navigation Paths in Constrained Graphs".
//
// 1. Rooms grow outward on a grid, joined by open doors. The goal is the furthest room.
// 2. Locks with their keys, and one-way doors, are added one at a time. Each is tried in several
//    places, and a complete search of the map gives its class after each try (survey.hpp).
// 3. Every one but the last must leave the map viable. The last must give the requested class.

#include <functional>
#include <optional>

#include "generate/dungeon/survey.hpp"
#include "interpreter/random.hpp"

namespace rulewright::dungeon {

struct GrowOptions {
    std::size_t rooms = 14;
    /// How many keys there are. Each has a lock of its own.
    std::size_t keys = 3;
    std::size_t one_way_doors = 2;
    /// The class that the map must have. It may not be `Unknown`.
    Viability viability = Viability::Viable;
    /// The grid that the rooms lie on. If empty, a square with room to spare.
    std::optional<Size> grid;
};

struct GrownMap {
    Map map;
    Survey survey;
};

/// Grows a map that is proved to be of the requested class. Throws `InputError` if clearly no such
/// map exists. Throws `LimitReached` at a limit, or with `Limit::Incomplete` if many tries all
/// failed.
[[nodiscard]] GrownMap grow_map(const GrowOptions& options, Random random, Budget& budget);

/// Passes `count` maps to `keep`, one after another and the same with any number of threads. If a
/// limit stops it early, or `keep` throws one, it returns that limit. Throws `InputError`.
[[nodiscard]] std::optional<Limit> grow_maps(const GrowOptions& options, std::size_t count,
                                             Random random, unsigned threads, const Budget& budget,
                                             const std::function<void(const GrownMap&)>& keep);

}  // namespace rulewright::dungeon

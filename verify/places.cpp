#include "verify/places.hpp"

namespace rulewright {
namespace {

/// Calls `visit(cell)` for each of the player's cells.
template <class Visit>
void for_each_player(const StateGraph& states, Vertex vertex, std::vector<Cell>& cells,
                     Budget& budget, Visit visit) {
    budget.spend(1);
    locate(states.world(), states.state(vertex), states.world().info().player, cells);
    for (const Cell cell : cells) visit(cell);
}

/// Marks the cells, and all that unmarked cells join to them.
void flood(Size size, std::vector<Cell> cells, std::vector<bool>& marked) {
    while (!cells.empty()) {
        const Cell cell = cells.back();
        cells.pop_back();
        if (marked[index(cell)]) continue;
        marked[index(cell)] = true;
        for (const Direction direction : all_directions) {
            if (const auto next = size.neighbour(cell, direction)) cells.push_back(*next);
        }
    }
}

}  // namespace

std::vector<Cell> open_cells(World& world) {
    const Size size = world.info().size;
    std::vector<bool> excluded(size.area());
    for (const Cell wall : world.info().walls) excluded[index(wall)] = true;
    std::vector<Cell> players;
    locate(world, world.start().state, world.info().player, players);
    std::vector<bool> inside = excluded;
    flood(size, players, inside);

    std::vector<Cell> rim;
    for (std::size_t i = 0; i < size.area(); ++i) {
        const auto cell = make_id<Cell>(i);
        if (size.on_edge(cell) && !inside[i]) rim.push_back(cell);
    }
    flood(size, rim, excluded);
    std::vector<Cell> open;
    for (std::size_t i = 0; i < size.area(); ++i) {
        if (!excluded[i]) open.push_back(make_id<Cell>(i));
    }
    return open;
}

std::vector<Cell> never_reached(const StateGraph& states, std::vector<Cell> cells, Budget& budget) {
    std::vector<bool> wanted(states.world().info().size.area());
    for (const Cell cell : cells) wanted[index(cell)] = true;
    std::size_t left = cells.size();
    std::vector<Cell> players;
    for (Vertex vertex = 0; vertex < states.size() && left > 0; ++vertex) {
        for_each_player(states, vertex, players, budget, [&](Cell cell) {
            if (wanted[index(cell)]) --left;
            wanted[index(cell)] = false;
        });
    }
    std::erase_if(cells, [&](Cell cell) { return !wanted[index(cell)]; });
    return cells;
}

std::vector<std::uint64_t> fatal_moves(const StateGraph& states, const std::vector<bool>& live,
                                       Budget& budget) {
    std::vector<std::uint64_t> counts(states.world().info().size.area());
    std::vector<Cell> players;
    const auto count = [&](Cell cell) { ++counts[index(cell)]; };
    for (Vertex vertex = 0; vertex < states.size(); ++vertex) {
        if (!live[vertex]) continue;
        states.edges().for_each_edge(vertex, [&](Edge /*edge*/, Vertex target) {
            if (live[target]) return;
            for_each_player(states, target, players, budget, count);
            // A player who is gone is counted where last seen.
            if (players.empty()) for_each_player(states, vertex, players, budget, count);
        });
    }
    return counts;
}

}  // namespace rulewright

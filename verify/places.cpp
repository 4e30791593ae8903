#include "verify/places.hpp"

#include <algorithm>

#include "interpreter/play.hpp"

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

/// Flood fill: marks the cells, and every unmarked cell that is connected to them.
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

/// By `Cell`.
struct Visits {
    std::vector<bool> reached;
    /// Reached while the game was still running, so that the player could try the cells beside it.
    std::vector<bool> left;
};

Visits visits_of(const StateGraph& states, Budget& budget) {
    const WorldInfo& info = states.world().info();
    Visits visits{std::vector<bool>(info.size.area()), std::vector<bool>(info.size.area())};
    std::size_t to_come = info.size.area() - info.walls.size();
    std::vector<Cell> players;
    for (Vertex vertex = 0; vertex < states.size() && to_come > 0; ++vertex) {
        for_each_player(states, vertex, players, budget, [&](Cell cell) {
            if (!visits.reached[index(cell)] && !std::ranges::binary_search(info.walls, cell))
                --to_come;
            visits.reached[index(cell)] = true;
            if (states.outcome(vertex) == Outcome::Running) visits.left[index(cell)] = true;
        });
    }
    return visits;
}

bool is_in_goals(ObjectId object, const WorldInfo& info) {
    return std::ranges::any_of(info.goals, [&](const Goal& goal) {
        return std::ranges::count(goal.subject.objects, object) > 0 ||
               (goal.place && std::ranges::count(goal.place->objects, object) > 0);
    });
}

/// By `Cell`: whether it was never reached and started with a wall on it.
std::vector<bool> wall_cells(const StateGraph& states, const GameInfo& game, const Visits& visits) {
    const WorldInfo& info = states.world().info();
    const Snapshot start = snapshot_of(states.world(), states.state(0));
    std::vector<bool> walls(info.size.area());
    const auto mark = [&](const std::vector<Cell>& cells) {
        for (const Cell cell : cells) walls[index(cell)] = !visits.reached[index(cell)];
    };
    mark(info.walls);
    for (const ObjectId object : game.walls) {
        if (!is_in_goals(object, info)) mark(start.cells[index(object)]);
    }

    // Rules can stop the player too, as `[ > Player | Water ] -> cancel` does.
    const std::vector<bool> named = walls;
    const auto is_reached = [&](Cell cell) { return visits.reached[index(cell)]; };
    const auto stops_player = [&](Cell cell) {
        return !named[index(cell)] && std::ranges::any_of(all_directions, [&](Direction direction) {
            const std::optional<Cell> beside = info.size.neighbour(cell, direction);
            return beside && visits.left[index(*beside)];
        });
    };
    for (std::size_t object = 0; object < start.cells.size(); ++object) {
        const std::vector<Cell>& cells = start.cells[object];
        if (std::ranges::none_of(cells, is_reached) && std::ranges::any_of(cells, stops_player) &&
            !is_in_goals(make_id<ObjectId>(object), info)) {
            mark(cells);
        }
    }
    return walls;
}

}  // namespace

std::vector<Cell> unreached_cells(const StateGraph& states, const GameInfo& game, Budget& budget) {
    const Size size = states.world().info().size;
    const Visits visits = visits_of(states, budget);
    std::vector<bool> excluded = wall_cells(states, game, visits);
    std::vector<Cell> reached;
    for (std::size_t i = 0; i < size.area(); ++i) {
        if (visits.reached[i]) reached.push_back(make_id<Cell>(i));
    }
    std::vector<bool> inside = excluded;
    flood(size, reached, inside);

    std::vector<Cell> rim;
    for (std::size_t i = 0; i < size.area(); ++i) {
        const auto cell = make_id<Cell>(i);
        if (size.on_edge(cell) && !inside[i]) rim.push_back(cell);
    }
    flood(size, rim, excluded);
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < size.area(); ++i) {
        if (!excluded[i] && !visits.reached[i]) cells.push_back(make_id<Cell>(i));
    }
    return cells;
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
            // If the move removed the player, count it at the cell where the player was before.
            if (players.empty()) for_each_player(states, vertex, players, budget, count);
        });
    }
    return counts;
}

}  // namespace rulewright

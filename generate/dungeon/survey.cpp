#include "generate/dungeon/survey.hpp"

#include <algorithm>

#include "interpreter/dungeon/game.hpp"
#include "search/graph/state_graph.hpp"

namespace rulewright::dungeon {

Survey survey(const Map& map, Budget& budget) {
    const auto world = DungeonGame(map).world(LevelId{}, {}, budget);
    StateGraph graph(*world);
    while (!graph.complete()) graph.deepen(budget);
    if (const auto cut = graph.cut()) throw LimitReached(*cut);

    Survey found{.states = graph.size(), .entered = std::vector<bool>(map.rooms.size())};
    std::vector<Cell> cells;
    for (Vertex vertex = 0; vertex < graph.size(); ++vertex) {
        budget.spend(map.rooms.size());
        locate(*world, graph.state(vertex), world->info().player, cells);
        found.entered[index(cells.front())] = true;
    }
    if (graph.wins().empty()) return found;

    found.solution = graph.moves_along(graph.path_to(graph.wins().front()));
    const std::vector<bool> hopeful = can_reach(graph.edges(), graph.wins());
    found.states_reaching_goal =
        static_cast<std::size_t>(std::count(hopeful.begin(), hopeful.end(), true));
    if (found.states_reaching_goal < found.states) {
        found.viability = Viability::Nonviable;
    } else if (std::count(found.entered.begin(), found.entered.end(), false) > 0) {
        found.viability = Viability::ViableWithUnreachableRooms;
    } else {
        found.viability = Viability::Viable;
    }
    return found;
}

Map prune(const Map& map, Budget& budget) {
    std::vector<bool> kept = survey(map, budget).entered;
    for (std::size_t room = 0; room < kept.size(); ++room) {
        if (map.rooms[room].role == Role::Goal) kept[room] = true;
    }
    return keep_rooms(map, kept);
}

}  // namespace rulewright::dungeon

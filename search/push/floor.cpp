#include "search/push/floor.hpp"

#include <algorithm>

namespace rulewright::push {

std::size_t Floor::count_on_goals(const std::vector<Spot>& boxes) const {
    std::size_t count = 0;
    for (const Spot box : boxes) count += is_goal[box];
    return count;
}

bool Floor::is_won(const std::vector<Spot>& boxes) const {
    return count_on_goals(boxes) == std::min(boxes.size(), goals.size());
}

Marks Floor::blocked_by(const std::vector<Spot>& boxes) const {
    Marks blocked;
    block(boxes, blocked);
    return blocked;
}

void Floor::block(const std::vector<Spot>& boxes, Marks& blocked) const {
    blocked.assign(size(), 0);
    blocked[wall] = 1;
    for (const Spot box : boxes) blocked[box] = 1;
}

std::optional<Floor> floor_of(const sokoban::Puzzle& puzzle) {
    std::vector<Cell> cells = sokoban::area_around(puzzle.size, puzzle.walls, puzzle.player);
    if (cells.size() > max_spots) return std::nullopt;
    std::ranges::sort(cells);
    std::vector<Spot> spot_of(puzzle.size.area(), wall);
    for (std::size_t i = 0; i < cells.size(); ++i)
        spot_of[index(cells[i])] = static_cast<Spot>(i + 1);

    Floor floor;
    floor.neighbours.resize(cells.size() + 1);
    for (const Cell cell : cells) {
        for (const Direction direction : all_directions) {
            if (const std::optional<Cell> next = puzzle.size.neighbour(cell, direction)) {
                floor.neighbours[spot_of[index(cell)]][index(direction)] = spot_of[index(*next)];
            }
        }
    }
    const auto spots_among = [&](const std::vector<Cell>& chosen) {
        std::vector<Spot> spots;
        for (const Cell cell : chosen) {
            if (spot_of[index(cell)] != wall) spots.push_back(spot_of[index(cell)]);
        }
        std::ranges::sort(spots);
        return spots;
    };
    floor.start = {spots_among(puzzle.boxes), spot_of[index(puzzle.player)]};
    floor.goals = spots_among(puzzle.goals);
    floor.is_goal = floor.blocked_by(floor.goals);
    return floor;
}

}  // namespace rulewright::push

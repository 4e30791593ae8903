#include "generate/maze/automata.hpp"

#include <algorithm>
#include <set>
#include <utility>

namespace rulewright::maze {
namespace {

constexpr std::size_t no_room = 0;

struct Rooms {
    /// By `Cell`. Rooms are numbered from 1.
    std::vector<std::size_t> of;
    std::vector<std::size_t> areas{0};
};

Rooms find_rooms(const WallGrid& grid) {
    Rooms rooms{std::vector(grid.walls.size(), no_room)};
    std::vector<Cell> queue;
    const auto visit = [&](Cell cell) {
        if (grid.walls[index(cell)] || rooms.of[index(cell)] != no_room) return;
        rooms.of[index(cell)] = rooms.areas.size();
        queue.push_back(cell);
    };
    for (std::size_t start = 0; start < grid.walls.size(); ++start) {
        queue.clear();
        visit(make_id<Cell>(start));
        for (std::size_t next = 0; next < queue.size(); ++next) {  // NOLINT(modernize-loop-convert)
            for (const Direction way : all_directions) {
                if (const auto beside = grid.size.neighbour(queue[next], way)) visit(*beside);
            }
        }
        if (!queue.empty()) rooms.areas.push_back(queue.size());
    }
    return rooms;
}

void open_doors(WallGrid& grid, Random& random) {
    const Rooms rooms = find_rooms(grid);
    std::vector<Cell> walls;
    for (std::size_t cell = 0; cell < grid.walls.size(); ++cell) {
        if (grid.walls[cell]) walls.push_back(make_id<Cell>(cell));
    }
    random.shuffle(walls);
    std::set<std::pair<std::size_t, std::size_t>> joined;
    for (const Cell wall : walls) {
        const auto room_towards = [&](Direction way) {
            const std::optional<Cell> beside = grid.size.neighbour(wall, way);
            return beside ? rooms.of[index(*beside)] : no_room;
        };
        for (const Direction way : {Direction::Up, Direction::Left}) {
            const std::size_t one = room_towards(way);
            const std::size_t other = room_towards(opposite(way));
            if (one == no_room || other == no_room || one == other) continue;
            if (joined.insert(std::minmax(one, other)).second) grid.walls[index(wall)] = false;
        }
    }
}

}  // namespace

WallGrid grow_rule_150(const std::vector<bool>& first_row, int height) {
    WallGrid grid{{static_cast<int>(first_row.size()), height}, first_row};
    for (int above = 0; above + 1 < height; ++above) {
        for (int x = 0; x < grid.size.width; ++x) {
            const bool sides_differ = grid.is_wall({x - 1, above}) != grid.is_wall({x + 1, above});
            grid.walls.push_back(sides_differ != grid.is_wall({x, above}));
        }
    }
    return grid;
}

WallGrid next_generation(const WallGrid& grid) {
    WallGrid next{grid.size};
    next.walls.reserve(grid.walls.size());
    for (int y = 0; y < grid.size.height; ++y) {
        const auto column = [&](int x) {
            return int{grid.is_wall({x, y - 1})} + int{grid.is_wall({x, y})} +
                   int{grid.is_wall({x, y + 1})};
        };
        for (int x = 0, left = 0, middle = column(0); x < grid.size.width; ++x) {
            const int right = column(x + 1);
            const bool wall = grid.is_wall({x, y});
            const int around = left + middle + right - int{wall};
            next.walls.push_back(wall ? around >= 1 && around <= 5 : around == 3);
            left = std::exchange(middle, right);
        }
    }
    return next;
}

WallGrid settle(WallGrid grid, Budget& budget) {
    const std::size_t negligible = grid.size.area() * 4 / Size{24, 24}.area();
    // Some patterns oscillate for ever.
    constexpr int most_generations = 100;
    for (int generation = 0; generation < most_generations; ++generation) {
        budget.spend(grid.size.area());
        const WallGrid before = std::exchange(grid, next_generation(grid));
        std::size_t changes = 0;
        for (std::size_t cell = 0; cell < grid.walls.size(); ++cell) {
            if (grid.walls[cell] != before.walls[cell]) ++changes;
        }
        if (changes <= negligible) break;
    }
    return grid;
}

WallGrid join_rooms(WallGrid grid, Random& random) {
    open_doors(grid, random);
    const Rooms rooms = find_rooms(grid);
    const auto largest =
        static_cast<std::size_t>(std::ranges::max_element(rooms.areas) - rooms.areas.begin());
    for (std::size_t cell = 0; cell < grid.walls.size(); ++cell) {
        if (rooms.of[cell] != largest) grid.walls[cell] = true;
    }
    return grid;
}

WallGrid random_walls(Size size, Random& random, Budget& budget) {
    std::vector<bool> first_row;
    for (int x = 0; x < size.width; ++x) first_row.push_back(random.chance(0.5));
    return join_rooms(settle(grow_rule_150(first_row, size.height), budget), random);
}

}  // namespace rulewright::maze

#include "search/distances.hpp"

#include <cstdlib>

namespace rulewright {

Distances::Distances(Size size, std::span<const Cell> walls, Travel travel)
    : size_(size), travel_(travel), walls_(size.area()) {
    constexpr std::size_t largest_table = 2048;
    if (size.area() <= largest_table) rows_.resize(size.area());
    for (const Cell cell : walls) walls_[index(cell)] = true;
}

unsigned Distances::manhattan(Cell from, Cell to) const {
    const Point a = size_.point(from);
    const Point b = size_.point(to);
    return static_cast<unsigned>(std::abs(a.x - b.x) + std::abs(a.y - b.y));
}

void Distances::fill_row(Cell to) {
    std::vector<std::uint16_t>& row = rows_[index(to)];
    row.resize(size_.area());
    std::vector<bool> reached(size_.area());
    std::vector<Cell> queue{to};
    reached[index(to)] = true;
    for (std::size_t next = 0; next < queue.size(); ++next) {
        for (const Direction direction : all_directions) {
            const std::optional<Cell> cell = size_.neighbour(queue[next], direction);
            if (!cell || reached[index(*cell)]) continue;
            const std::optional<Cell> behind = size_.neighbour(*cell, direction);
            if (travel_ == Travel::Pushed && (!behind || walls_[index(*behind)])) continue;
            reached[index(*cell)] = true;
            row[index(*cell)] = static_cast<std::uint16_t>(row[index(queue[next])] + 1);
            if (!walls_[index(*cell)]) queue.push_back(*cell);
        }
    }
    // Rules may carry things over walls, so a cell that is cut off is far, not out of reach.
    const auto far = static_cast<unsigned>(size_.width + size_.height);
    for (std::size_t cell = 0; cell < row.size(); ++cell) {
        if (!reached[cell])
            row[cell] = static_cast<std::uint16_t>(far + manhattan(make_id<Cell>(cell), to));
    }
}

}  // namespace rulewright

#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/grid.hpp"

namespace rulewright {

/// What is pushed needs room behind it for each step.
enum class Travel { Walking, Pushed };

/// Steps between cells, going round the walls.
class Distances {
public:
    static constexpr unsigned nowhere = 1U << 30;
    /// Heuristics do without distances between two sets of cells that make more pairs than this.
    static constexpr std::size_t most_pairs = 1 << 18;

    /// With no walls, or on a board too large for a table, these are Manhattan distances.
    Distances(Size size, std::span<const Cell> walls, Travel travel);

    [[nodiscard]] unsigned between(Cell from, Cell to) {
        if (rows_.empty()) return manhattan(from, to);
        if (rows_[index(to)].empty()) fill_row(to);
        return rows_[index(to)][index(from)];
    }

    /// From the cell to the nearest of the others, or `nowhere` if there are none.
    [[nodiscard]] unsigned nearest(Cell from, std::span<const Cell> cells) {
        unsigned least = nowhere;
        for (const Cell cell : cells) least = std::min(least, between(cell, from));
        return least;
    }

private:
    [[nodiscard]] unsigned manhattan(Cell from, Cell to) const;
    void fill_row(Cell to);

    Size size_;
    Travel travel_;
    std::vector<bool> walls_;
    /// Each is filled when first asked for.
    std::vector<std::vector<std::uint16_t>> rows_;
};

}  // namespace rulewright

#pragma once

#include <cstdint>
#include <span>
#include <vector>

#include "interpreter/grid.hpp"

namespace rulewright {

/// Steps between cells, going round the walls.
class Distances {
public:
    /// With no walls, or on a board too large for a table, these are Manhattan distances.
    Distances(Size size, std::span<const Cell> walls);

    [[nodiscard]] unsigned between(Cell from, Cell to) {
        if (rows_.empty()) return manhattan(from, to);
        if (rows_[index(to)].empty()) fill_row(to);
        return rows_[index(to)][index(from)];
    }

private:
    [[nodiscard]] unsigned manhattan(Cell from, Cell to) const;
    void fill_row(Cell to);

    Size size_;
    std::vector<bool> walls_;
    /// Each is filled when first asked for.
    std::vector<std::vector<std::uint16_t>> rows_;
};

}  // namespace rulewright

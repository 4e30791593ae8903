#pragma once

#include <vector>

#include "evolve/levels/palette.hpp"

namespace rulewright::evolve {

/// Where a level may be edited. Its outer wall, what lies outside that, its fixtures and its
/// displays all stay as they are, so a level that is closed in stays so.
class Frame {
public:
    Frame(const Layout& layout, const Palette& palette);

    /// The rooms in which the player or the pieces are.
    [[nodiscard]] const std::vector<bool>& rooms() const { return rooms_; }
    /// Ascending: the rooms, and the walls next to them that hold nothing in.
    [[nodiscard]] const std::vector<Cell>& editable() const { return editable_; }
    [[nodiscard]] bool is_editable(Cell cell) const;
    /// The cells of the rooms that lie on the edge of the board.
    [[nodiscard]] std::size_t gaps() const { return gaps_; }
    /// Play goes on along most of the edge, so that it is no wall with a way out.
    [[nodiscard]] bool is_open() const { return is_open_; }

private:
    std::vector<bool> rooms_;
    std::vector<Cell> editable_;
    std::size_t gaps_ = 0;
    bool is_open_ = false;
};

}  // namespace rulewright::evolve

#pragma once

#include <vector>

#include "evolve/levels/palette.hpp"

namespace rulewright::evolve {

/// The cells of a level that evolution may edit. The outer wall, what lies outside it, fixtures and
/// displays are left out, so a level that is closed in stays closed in.
class EditableArea {
public:
    EditableArea(const Layout& layout, const Palette& palette);

    /// By `Cell`: whether it is in a room that holds the player or a piece.
    [[nodiscard]] const std::vector<bool>& rooms() const { return rooms_; }
    /// Ascending: the cells of the rooms, and the walls next to them that can go without opening
    /// the level.
    [[nodiscard]] const std::vector<Cell>& editable() const { return editable_; }
    [[nodiscard]] bool is_editable(Cell cell) const;
    /// How many cells of the rooms lie on the edge of the board.
    [[nodiscard]] std::size_t gaps() const { return gaps_; }
    /// Whether most of the board's edge is in play. Such a level has no outer wall, as opposed to a
    /// wall with gaps.
    [[nodiscard]] bool is_open() const { return is_open_; }

private:
    std::vector<bool> rooms_;
    std::vector<Cell> editable_;
    std::size_t gaps_ = 0;
    bool is_open_ = false;
};

}  // namespace rulewright::evolve

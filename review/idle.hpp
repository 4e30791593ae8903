#pragma once

#include "interpreter/anatomy/board_reader.hpp"
#include "review/reviewed_level.hpp"

namespace rulewright {

/// Finds what does nothing in a level, by editing a cell at a time and searching again. Both calls
/// throw `LimitReached`, and go on from where they stopped if they are made again.
class IdleFinder {
public:
    /// The game must have a grid, and outlive the finder.
    IdleFinder(const ReviewedLevel& level, Solution solution);

    void find_pieces(Budget& budget);
    /// Walls and floor, if the level is small enough and the solution is a shortest one.
    void find_ground(Budget& budget);

    [[nodiscard]] IdleCells found() const;

private:
    /// What stays the same if an edit changes nothing but where the player can stroll.
    struct Shape {
        std::size_t length = 0;
        std::size_t regions = 0;
        std::size_t interactions = 0;

        friend bool operator==(const Shape&, const Shape&) = default;
    };

    /// Cells to be given a glyph one after another. Edits that change nothing stay in.
    struct GroundEdits {
        std::vector<Cell> to_try;
        Glyph glyph{};
        Layout layout;
        std::vector<Cell> kept;
    };

    /// The level with this layout, if the solution still wins it.
    [[nodiscard]] std::unique_ptr<GridGame> still_won(const Layout& layout, Budget& budget) const;
    /// Empty if the level is too large.
    [[nodiscard]] std::optional<Shape> shape_of(const Game& game, Budget& budget) const;
    void try_edits(GroundEdits& edits, const Shape& shape, Budget& budget) const;

    ReviewedLevel level_;
    Solution solution_;
    Layout layout_;
    Glyph floor_{};
    std::vector<Cell> pieces_to_try_;
    IdleCells found_;
    GroundEdits opening_;
    GroundEdits walling_;
};

}  // namespace rulewright

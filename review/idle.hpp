#pragma once

#include "interpreter/anatomy/board_reader.hpp"
#include "review/reviewed_level.hpp"

namespace rulewright {

/// Finds the idle parts of a level, by editing one cell at a time and searching again. Both
/// searches throw `LimitReached`, and continue where they stopped if they are called again.
class IdleFinder {
public:
    /// The game must have a grid, and outlive the finder.
    IdleFinder(const ReviewedLevel& level, Solution solution);

    void find_pieces(Budget& budget);
    /// Does nothing unless the level is small enough and the solution is a shortest one.
    void find_walls_and_floor(Budget& budget);

    [[nodiscard]] IdleCells found() const;

private:
    /// Figures of a level that stay the same if an edit only changes where the player can walk.
    struct Signature {
        std::size_t length = 0;
        std::size_t regions = 0;
        std::size_t interactions = 0;

        friend bool operator==(const Signature&, const Signature&) = default;
    };

    /// A series of edits that each put `glyph` in one cell. An edit that leaves the puzzle the same
    /// stays in `layout`, and its cell goes into `kept`.
    struct GroundEdits {
        std::vector<Cell> to_try;
        Glyph glyph{};
        Layout layout;
        std::vector<Cell> kept;
    };

    /// The level with this layout, if the solution still wins it.
    [[nodiscard]] std::unique_ptr<GridGame> still_won(const Layout& layout, Budget& budget) const;
    /// Empty if the level is too large.
    [[nodiscard]] std::optional<Signature> signature_of(const Game& game, Budget& budget) const;
    void try_edits(GroundEdits& edits, const Signature& signature, Budget& budget) const;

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

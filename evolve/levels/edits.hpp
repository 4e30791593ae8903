#pragma once

#include <span>
#include <vector>

#include "evolve/levels/editable_area.hpp"
#include "evolve/mutations.hpp"

namespace rulewright::evolve {

/// Makes random edits to a board, within its `EditableArea`. A piece of several cells is moved,
/// added and removed as a whole.
class BoardEditor {
public:
    BoardEditor(Layout& layout, const Palette& palette, Random& random);

    /// Makes one random edit or a few. First it may add a piece of each `wanted` kind that the
    /// board lacks.
    void mutate(std::span<const ObjectId> wanted = {});
    void apply(BoardEdit edit);

    /// Each of these returns whether the edit could be made.
    bool add(ObjectId kind);
    bool add(const Palette::Shape& shape);
    bool take(ObjectId kind);
    /// Removes the top piece in the cell, with all of that piece's cells.
    bool take_at(Cell cell);
    bool build_wall(Cell cell);

    /// Adds or removes pieces until those that the author uses in pairs or in fixed numbers have
    /// the right counts again.
    void mend_counts();

private:
    Glyph& at(Cell cell) { return layout_.glyphs[index(cell)]; }
    template <class Wanted>
    std::optional<Cell> find(Wanted wanted);
    std::optional<Cell> find_piece(bool or_player);
    bool place(const Palette::Shape& shape, Point origin);
    void move_piece();
    void toggle_wall();
    void add_piece();
    void change_piece();
    void swap_pieces();
    void paint_terrain();

    Layout& layout_;
    const Palette& palette_;
    const BoardReader& reader_;
    Random& random_;
    EditableArea edit_area_;
    /// Whether the last change in the counts was an addition. If so, `mend_counts` adds pieces
    /// rather than removing them.
    bool growing_ = true;
};

/// Crossover: copies a random rectangle of `donor` into `layout`, if they have the same size.
[[nodiscard]] Layout cross(Layout layout, const Layout& donor, Random& random);

/// Fills with wall any floor that an edit has cut off from play.
void seal_pockets(Layout& layout, const Layout& before, const Palette& palette);

/// A random room with some inner walls and the pieces of the `model` level, at most `most` of each
/// kind. It has an outer wall if the model has one.
[[nodiscard]] Layout scatter(Size size, const Layout& model, std::size_t most,
                             const Palette& palette, Random& random);

}  // namespace rulewright::evolve

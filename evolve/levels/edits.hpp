#pragma once

#include <span>
#include <vector>

#include "evolve/levels/frame.hpp"
#include "evolve/mutations.hpp"

namespace rulewright::evolve {

/// Edits a board inside its frame. Pieces of several cells move, come and go whole.
class BoardEditor {
public:
    BoardEditor(Layout& layout, const Palette& palette, Random& random);

    /// One edit or a few. Pieces that are added are mostly of the `wanted` kinds, if it lacks any.
    void mutate(std::span<const ObjectId> wanted = {});
    void apply(BoardEdit edit);

    /// Each of these returns whether it could.
    bool add(ObjectId kind);
    bool add(const Palette::Shape& shape);
    bool take(ObjectId kind);
    /// The top piece, with all of its cells.
    bool take_at(Cell cell);
    bool build_wall(Cell cell);

    /// Adds or takes pieces until those that come in pairs or fixed numbers do so again.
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
    Frame frame_;
    /// The last piece to come or go came, so counts are mended by adding.
    bool growing_ = true;
};

/// A rectangle of `donor` laid over `layout`, if they are of one size.
[[nodiscard]] Layout cross(Layout layout, const Layout& donor, Random& random);

/// Walls in the floor that an edit has cut off from play.
void seal_pockets(Layout& layout, const Layout& before, const Palette& palette);

/// A room with some walls inside and the model's pieces, no more than `most` of a kind, strewn over
/// it. It is walled in if the model is.
[[nodiscard]] Layout scatter(Size size, const Layout& model, std::size_t most,
                             const Palette& palette, Random& random);

}  // namespace rulewright::evolve

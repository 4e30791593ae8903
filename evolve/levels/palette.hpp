#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "interpreter/anatomy/board_reader.hpp"

namespace rulewright::evolve {

/// What a game's levels are drawn with: its glyphs in the roles that its anatomy gives them, and
/// the shapes that its author puts them in.
class Palette {
public:
    Palette(const GridGame& game, std::span<const Layout> examples);
    Palette(const GridGame& game, std::span<const Layout> examples, Anatomy anatomy);

    [[nodiscard]] const Anatomy& anatomy() const { return anatomy_; }
    [[nodiscard]] const BoardReader& reader() const { return reader_; }

    /// The commonest floor and wall glyphs. In a game without walls, `wall` is the floor.
    [[nodiscard]] Glyph floor() const { return floor_; }
    [[nodiscard]] Glyph wall() const { return wall_; }
    /// Every glyph of the legend, starting with those that the author uses most.
    [[nodiscard]] const std::vector<Glyph>& glyphs() const { return by_favour_; }
    /// The glyphs in play that are not floor, wall or player.
    [[nodiscard]] const std::vector<Glyph>& pieces() const { return pieces_; }

    /// The glyph's objects in ascending order, without those of the plain floor.
    [[nodiscard]] const std::vector<ObjectId>& objects(Glyph glyph) const;
    [[nodiscard]] bool holds(Glyph glyph, ObjectId object) const;
    [[nodiscard]] bool has_player(Glyph glyph) const { return reader_.has_player(glyph); }
    /// Anything but floor and wall, the player included.
    [[nodiscard]] bool is_piece(Glyph glyph) const { return reader_.is_piece(glyph); }
    /// Whether the glyph holds only ground that is laid in areas, such as ice.
    [[nodiscard]] bool is_terrain(Glyph glyph) const;
    /// Whether the glyph holds a kind that some level has in the player's own room. That rules out
    /// counters and other displays.
    [[nodiscard]] bool is_in_play(Glyph glyph) const;
    /// Of the glyphs that play the same as this one, the one that the author uses most.
    [[nodiscard]] Glyph plain(Glyph glyph) const;

    struct Parts {
        Glyph top;
        Glyph under;
    };
    /// Splits a glyph such as a crate on a target into the crate and the target. A glyph that
    /// cannot be split is returned whole, on top of the floor.
    [[nodiscard]] Parts split(Glyph glyph) const;
    /// The glyph for `top` standing on `under`. Empty if the legend has none, or if the player
    /// would hide something that no level of the author's starts it on.
    [[nodiscard]] std::optional<Glyph> stack(Glyph top, Glyph under) const;

    /// Terrain and fixtures are not counted.
    [[nodiscard]] std::size_t count_pieces(const Layout& layout) const;

    /// A piece of one cell or several: its glyphs, with their offsets from its first cell.
    using Shape = std::vector<std::pair<Point, Glyph>>;
    /// All cells of the top piece in this cell. Cells belong to one piece if the author always puts
    /// their kinds side by side.
    [[nodiscard]] std::vector<Cell> cells_of_piece(const Layout& layout, Cell cell) const;
    /// All pieces of a level, including those that lie under others.
    [[nodiscard]] std::vector<Shape> shapes_in(const Layout& layout) const;
    /// The distinct pieces of the example levels that hold this kind.
    [[nodiscard]] std::span<const Shape> shapes_with(ObjectId kind) const;

private:
    void choose_glyphs(std::span<const Layout> examples, const std::vector<GlyphInfo>& legend);
    [[nodiscard]] std::optional<Glyph> glyph_for(const std::vector<ObjectId>& kinds) const;
    [[nodiscard]] bool are_bound(Glyph one, Glyph other, Direction side) const;

    Anatomy anatomy_;
    BoardReader reader_;
    std::map<Glyph, std::vector<ObjectId>> objects_;
    /// The plainest glyph for each list of kinds.
    std::map<std::vector<ObjectId>, Glyph> glyphs_;
    std::vector<Glyph> by_favour_;
    /// How often each glyph occurs in the play areas of the example levels.
    std::map<Glyph, std::size_t> uses_;
    Glyph floor_{};
    Glyph wall_{};
    std::vector<Glyph> pieces_;
    /// By `ObjectId`.
    std::vector<bool> in_play_;
    std::map<ObjectId, std::vector<Shape>> shapes_;
};

using rulewright::layouts_of;

}  // namespace rulewright::evolve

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

    /// The commonest floor and wall. With no wall, that is the floor too.
    [[nodiscard]] Glyph floor() const { return floor_; }
    [[nodiscard]] Glyph wall() const { return wall_; }
    /// Every glyph of the legend, the author's favourites first.
    [[nodiscard]] const std::vector<Glyph>& glyphs() const { return by_favour_; }
    /// The glyphs in play that are not floor, wall or player.
    [[nodiscard]] const std::vector<Glyph>& pieces() const { return pieces_; }

    /// Ascending, without the floor's own.
    [[nodiscard]] const std::vector<ObjectId>& objects(Glyph glyph) const;
    [[nodiscard]] bool holds(Glyph glyph, ObjectId object) const;
    [[nodiscard]] bool has_player(Glyph glyph) const { return reader_.has_player(glyph); }
    /// Anything but floor and wall, the player included.
    [[nodiscard]] bool is_piece(Glyph glyph) const { return reader_.is_piece(glyph); }
    /// Nothing but ground that is laid in areas, such as ice.
    [[nodiscard]] bool is_terrain(Glyph glyph) const;
    /// Whether it holds a kind that some level has in the player's own room. Counters and other
    /// displays do not.
    [[nodiscard]] bool is_in_play(Glyph glyph) const;
    /// The author's favourite of the glyphs that play the same.
    [[nodiscard]] Glyph plain(Glyph glyph) const;

    struct Parts {
        Glyph top;
        Glyph under;
    };
    /// A crate on a target as crate and target. What cannot be split lies whole on the floor.
    [[nodiscard]] Parts split(Glyph glyph) const;
    /// Empty if the legend has no glyph for both at once, or if the player would hide something
    /// that no level starts it on.
    [[nodiscard]] std::optional<Glyph> stack(Glyph top, Glyph under) const;

    /// Terrain and fixtures aside.
    [[nodiscard]] std::size_t count_pieces(const Layout& layout) const;

    /// A piece of one cell or of several, from its first cell.
    using Shape = std::vector<std::pair<Point, Glyph>>;
    /// The cells of the top piece in this one: those that the author's habits bind to it.
    [[nodiscard]] std::vector<Cell> cells_of_piece(const Layout& layout, Cell cell) const;
    /// The pieces of a level, what they lie on included.
    [[nodiscard]] std::vector<Shape> shapes_in(const Layout& layout) const;
    /// Those of the examples that hold this kind, each once.
    [[nodiscard]] std::span<const Shape> shapes_with(ObjectId kind) const;

private:
    void choose_glyphs(std::span<const Layout> examples, const std::vector<GlyphInfo>& legend);
    [[nodiscard]] std::optional<Glyph> glyph_for(const std::vector<ObjectId>& kinds) const;
    [[nodiscard]] bool are_bound(Glyph one, Glyph other, Direction side) const;

    Anatomy anatomy_;
    BoardReader reader_;
    std::map<Glyph, std::vector<ObjectId>> objects_;
    /// By the kinds that they hold.
    std::map<std::vector<ObjectId>, Glyph> glyphs_;
    std::vector<Glyph> by_favour_;
    /// How often each stands in play in the examples.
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

#pragma once

#include <map>
#include <optional>
#include <span>
#include <vector>

#include "interpreter/game.hpp"

namespace rulewright::evolve {

/// What a game's glyphs are for, as far as its legend and its levels show.
class Palette {
public:
    Palette(const GridGame& game, std::span<const Layout> examples);

    [[nodiscard]] Glyph floor() const { return floor_; }
    /// What levels are mostly edged with. The floor, if nothing is.
    [[nodiscard]] Glyph wall() const { return wall_; }
    /// The glyphs in use that are not floor, wall or player.
    [[nodiscard]] const std::vector<Glyph>& pieces() const { return pieces_; }

    /// Ascending, without the floor's own.
    [[nodiscard]] const std::vector<ObjectId>& objects(Glyph glyph) const;
    [[nodiscard]] bool holds(Glyph glyph, ObjectId object) const;
    [[nodiscard]] bool has_player(Glyph glyph) const;
    /// Anything but floor and wall, the player included.
    [[nodiscard]] bool is_piece(Glyph glyph) const { return glyph != floor_ && glyph != wall_; }

    struct Parts {
        Glyph top;
        Glyph under;
    };
    /// A crate on a target as crate and target. What cannot be split lies whole on the floor.
    [[nodiscard]] Parts split(Glyph glyph) const;
    /// Empty if the legend has no glyph for both at once.
    [[nodiscard]] std::optional<Glyph> stack(Glyph top, Glyph under) const;

    [[nodiscard]] std::size_t count_pieces(const Layout& layout) const;

private:
    [[nodiscard]] std::optional<Glyph> glyph_for(const std::vector<ObjectId>& objects) const;

    std::map<Glyph, std::vector<ObjectId>> objects_;
    std::map<std::vector<ObjectId>, Glyph> glyphs_;
    std::vector<ObjectId> player_;
    Glyph floor_{};
    Glyph wall_{};
    std::vector<Glyph> pieces_;
};

using rulewright::layouts_of;

}  // namespace rulewright::evolve

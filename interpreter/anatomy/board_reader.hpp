#pragma once

#include <functional>
#include <map>
#include <vector>

#include "interpreter/anatomy.hpp"
#include "interpreter/game.hpp"

namespace rulewright {

/// A piece counts as terrain only if a level has at least this many cells of it, on average.
inline constexpr std::size_t cells_for_an_area = 6;

/// Answers questions about a level's glyphs, such as which are walls, from the game's anatomy.
class BoardReader {
public:
    BoardReader(const GridGame& game, const std::vector<ObjectPart>& parts);

    /// Every object of the glyph, ascending.
    [[nodiscard]] const std::vector<ObjectId>& objects(Glyph glyph) const {
        return meaning(glyph).objects;
    }
    /// The kinds that matter, ascending: floor and decoration are left out.
    [[nodiscard]] const std::vector<ObjectId>& kinds(Glyph glyph) const {
        return meaning(glyph).kinds;
    }
    [[nodiscard]] bool holds(Glyph glyph, ObjectId kind) const;

    [[nodiscard]] bool is_floor(Glyph glyph) const { return kinds(glyph).empty(); }
    /// A wall, with nothing else that matters.
    [[nodiscard]] bool is_wall(Glyph glyph) const { return meaning(glyph).is_wall; }
    /// Neither floor nor wall. The player counts as a piece here.
    [[nodiscard]] bool is_piece(Glyph glyph) const { return !is_floor(glyph) && !is_wall(glyph); }
    [[nodiscard]] bool has_player(Glyph glyph) const { return meaning(glyph).has_player; }
    [[nodiscard]] bool has_fixture(Glyph glyph) const { return meaning(glyph).has_fixture; }
    [[nodiscard]] bool blocks(Glyph glyph) const { return meaning(glyph).blocks; }

    [[nodiscard]] std::size_t count(const Layout& layout, ObjectId kind) const;

    /// By `Cell`: whether it is bare floor outside the level's walls. That needs the player to be
    /// shut in, if only by doors.
    [[nodiscard]] std::vector<bool> outside(const Layout& layout) const;

    /// By `Cell`: the rooms in which play goes on. Those are the player's, and any other that holds
    /// a piece and is walled in. The rest is wall, or lies outside.
    [[nodiscard]] std::vector<bool> play_area(const Layout& layout) const;

    /// By `Cell`: whether it is in a room that holds a wanted glyph. A room is a connected area
    /// that ends at walls and at the outside.
    [[nodiscard]] std::vector<bool> rooms_with(const Layout& layout,
                                               const std::function<bool(Glyph)>& is_wanted) const;

private:
    struct Meaning {
        std::vector<ObjectId> objects;
        std::vector<ObjectId> kinds;
        bool is_wall = false;
        bool has_player = false;
        bool has_fixture = false;
        bool blocks = false;
        bool moves = false;
    };

    [[nodiscard]] const Meaning& meaning(Glyph glyph) const {
        return glyph < ascii_.size() ? ascii_[glyph] : rare_meaning(glyph);
    }
    [[nodiscard]] const Meaning& rare_meaning(Glyph glyph) const;

    std::vector<Meaning> ascii_;
    std::map<Glyph, Meaning> meanings_;
};

/// Whether one of the four cells next to this one is marked.
[[nodiscard]] bool touches(const std::vector<bool>& marked, Size size, Cell cell);

/// The up to eight cells around this one.
[[nodiscard]] std::vector<Cell> cells_around(Size size, Cell cell);

}  // namespace rulewright

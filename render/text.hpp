#pragma once

#include <string>
#include <vector>

#include "interpreter/game.hpp"
#include "render/tiles.hpp"

namespace rulewright {

struct Letter {
    /// One column wide, and safe on a terminal.
    Glyph glyph = U' ';
    /// Empty for the terminal's own.
    std::optional<Colour> colour;
};

/// Spells cells with the glyphs of the game's levels, or with a spare letter for an object that
/// has none.
class Lettering {
public:
    explicit Lettering(const Game& game);

    [[nodiscard]] Letter letter(const Stack& stack) const;

    /// `x = exit` for each spare letter that the board shows.
    [[nodiscard]] std::vector<std::string> key(const Snapshot& board) const;

private:
    [[nodiscard]] std::optional<ObjectId> foremost(const Stack& stack) const;
    [[nodiscard]] const GlyphInfo* written_glyph(const Stack& stack, ObjectId foremost) const;

    struct Object {
        std::string name;
        bool is_player = false;
        std::optional<Colour> colour;
        Glyph spare = U'?';
    };

    std::vector<GlyphInfo> legend_;
    std::vector<Object> objects_;
};

/// `room 3: player, key` for each room that holds something. For boards that are no picture.
[[nodiscard]] std::vector<std::string> room_lines(const GameInfo& game, const Snapshot& board);

/// A line for each row, then the key to any spare letters. Every line ends in a newline.
[[nodiscard]] std::string board_text(const Game& game, const Snapshot& board, bool colour);

}  // namespace rulewright

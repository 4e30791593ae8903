#pragma once

#include <string>
#include <vector>

#include "interpreter/game.hpp"
#include "render/ink.hpp"
#include "render/tiles.hpp"

namespace rulewright {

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

/// `hall: key, player` for each room of a dungeon, whose board is no picture. For other games,
/// none.
[[nodiscard]] std::vector<std::string> room_lines(const Game& game, const Snapshot& board);

/// A line for each row, then the key to any spare letters. Every line ends in a newline.
[[nodiscard]] std::string board_text(const Game& game, const Snapshot& board, bool colour);

/// `running`, `won` or `lost`.
[[nodiscard]] std::string_view outcome_name(Outcome outcome);

}  // namespace rulewright

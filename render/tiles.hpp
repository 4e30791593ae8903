#pragma once

#include <array>
#include <vector>

#include "interpreter/game_info.hpp"
#include "render/board.hpp"

namespace rulewright {

/// A cell's pixels, row by row.
using Tile = std::array<Colour, sprite_side * sprite_side>;

/// How a game looks. An object with no sprite gets one that suits its name or, failing that, a
/// shape and colour of its own.
class Tileset {
public:
    explicit Tileset(const GameInfo& game);

    [[nodiscard]] const Sprite& sprite(ObjectId object) const { return sprites_.at(index(object)); }
    [[nodiscard]] Tile tile(const Stack& stack) const;
    /// The commonest colour of the object's sprite; empty if it is invisible.
    [[nodiscard]] std::optional<Colour> main_colour(ObjectId object) const;
    /// Every colour that a tile can have, each once.
    [[nodiscard]] std::vector<Colour> colours() const;

private:
    Colour background_;
    std::vector<Sprite> sprites_;
};

}  // namespace rulewright

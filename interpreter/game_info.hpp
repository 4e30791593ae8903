#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "interpreter/budget.hpp"
#include "interpreter/grid.hpp"

namespace rulewright {

struct Colour {
    std::uint8_t red = 0;
    std::uint8_t green = 0;
    std::uint8_t blue = 0;

    friend auto operator<=>(const Colour&, const Colour&) = default;
};

inline constexpr std::size_t sprite_side = 5;

/// Row by row; an empty pixel is transparent.
using Sprite = std::array<std::optional<Colour>, sprite_side * sprite_side>;

struct ObjectInfo {
    /// In lower case.
    std::string name;
    /// Empty where the game gives none.
    std::optional<Sprite> sprite;
};

struct RuleInfo {
    int line = 0;
    std::string text;
};

/// A name for any one of several objects or, if `together`, for all of them in one cell.
struct GroupInfo {
    /// In lower case.
    std::string name;
    std::vector<ObjectId> objects;
    bool together = false;
};

/// A game's names, sprites and rule texts, for showing it to people.
struct GameInfo {
    std::string title;
    std::string author;
    std::vector<ObjectInfo> objects;  ///< by `ObjectId`
    std::vector<RuleInfo> rules;      ///< by `RuleId`
    std::vector<ObjectId> player;
    Colour background;
    Colour text{255, 255, 255};
    /// In a real-time game, the time between two waits.
    std::optional<Seconds> tick;
    /// How much of a level the author shows at once, and whether by whole screens.
    std::optional<Size> view;
    bool view_flicks = false;
    /// Names that stand for other objects: those of a PuzzleScript legend, or VGDL's parent types.
    std::vector<GroupInfo> groups;
    /// Objects that stop the player and that no rule pushes. There may be others.
    std::vector<ObjectId> walls;
};

}  // namespace rulewright

#pragma once

#include <memory>
#include <vector>

#include "interpreter/vgdl/rules.hpp"

namespace rulewright::vgdl {

/// The order in which sprites spread, and in which a chaser prefers equal ways.
inline constexpr Direction neighbour_order[] = {Direction::Up, Direction::Left, Direction::Down,
                                                Direction::Right};

/// A layout under a game's rules.
struct Level {
    std::shared_ptr<const Rules> rules;
    Layout layout;
    /// In the order that they are made.
    std::vector<Sprite> sprites;
    std::vector<std::size_t> counts;  ///< of those sprites, by `TypeId`
    /// The types that it starts with or may come to have.
    TypeSet possible;
    /// For each type of chaser, the way to go from each cell.
    std::vector<std::vector<Facing>> routes;

    [[nodiscard]] Size size() const { return layout.size; }
};

[[nodiscard]] constexpr bool fits(Size size) {
    return size.width >= 1 && size.height >= 1 && size.width <= max_side && size.height <= max_side;
}

/// Throws `InputError`, with `name` for the level, if it cannot be played.
[[nodiscard]] std::shared_ptr<const Level> make_level(std::shared_ptr<const Rules> rules,
                                                      Layout layout, const std::string& name);

/// The types that send every one of `movers` back where it came from.
[[nodiscard]] TypeSet obstacles_to(TypeSet movers, const Rules& rules);

}  // namespace rulewright::vgdl

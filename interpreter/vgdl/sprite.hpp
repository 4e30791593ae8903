#pragma once

#include <array>
#include <compare>
#include <cstdint>
#include <optional>

#include "interpreter/vgdl/type_set.hpp"

namespace rulewright::vgdl {

/// These two keep a sprite that flies off the board for a whole game within a `Spot`'s range.
inline constexpr int max_speed = 15;
inline constexpr int max_side = 1000;

inline constexpr std::size_t max_resources = 16;

/// A position, on the board or off it.
struct Spot {
    std::int16_t x = 0;
    std::int16_t y = 0;

    [[nodiscard]] static constexpr Spot of(Point point) {
        return {static_cast<std::int16_t>(point.x), static_cast<std::int16_t>(point.y)};
    }
    [[nodiscard]] constexpr Point point() const { return {x, y}; }
    [[nodiscard]] constexpr Spot moved(Direction direction, int steps = 1) const {
        return of(point().moved(direction, steps));
    }

    friend auto operator<=>(const Spot&, const Spot&) = default;
};

using Facing = std::optional<Direction>;

enum class Life : std::uint8_t {
    Alive,
    Disabled,  ///< a killed avatar: unseen and uncounted, but it goes on colliding
    Killed,    ///< until the end of the tick
};

struct Sprite {
    Spot at;
    /// Where it began the tick.
    Spot previous;
    TypeId type{};
    Life life = Life::Alive;
    Facing facing;
    std::uint8_t speed = 0;
    /// It has not had its first update, in which a self-moving sprite stands still.
    bool fresh = true;
    /// Ticks until it may move again.
    std::uint16_t rest = 0;
    /// A Flicker's updates so far; a SpawnPoint's first tick, modulo its cooldown.
    std::uint16_t age = 0;
    std::uint16_t spawned = 0;
    std::int32_t health = 0;
    std::array<std::uint16_t, max_resources> resources{};

    friend auto operator<=>(const Sprite&, const Sprite&) = default;
};

}  // namespace rulewright::vgdl

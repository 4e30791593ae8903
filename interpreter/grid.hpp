#pragma once

#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>

namespace rulewright {

/// Ids are enums so that they cannot be mixed up. These two turn them into indices and back.
template <class Id>
    requires std::is_enum_v<Id>
[[nodiscard]] constexpr std::size_t index(Id id) {
    return static_cast<std::size_t>(id);
}

template <class Id>
    requires std::is_enum_v<Id>
[[nodiscard]] constexpr Id make_id(std::size_t position) {
    return static_cast<Id>(position);
}

/// `y * width + x`.
enum class Cell : std::uint32_t {};

/// Objects are numbered in drawing order, lowest first.
enum class ObjectId : std::uint16_t {};

enum class Direction : std::uint8_t { Up, Down, Left, Right };

inline constexpr Direction all_directions[] = {Direction::Up, Direction::Down, Direction::Left,
                                               Direction::Right};

[[nodiscard]] constexpr Direction opposite(Direction direction) {
    return make_id<Direction>(index(direction) ^ 1U);
}

[[nodiscard]] constexpr bool is_horizontal(Direction direction) {
    return direction == Direction::Left || direction == Direction::Right;
}

struct Point {
    int x = 0;
    int y = 0;

    [[nodiscard]] constexpr Point moved(Direction direction, int steps = 1) const {
        const int signed_steps = index(direction) % 2 == 0 ? -steps : steps;
        return is_horizontal(direction) ? Point{x + signed_steps, y} : Point{x, y + signed_steps};
    }

    friend bool operator==(const Point&, const Point&) = default;
};

struct Size {
    int width = 0;
    int height = 0;

    [[nodiscard]] constexpr std::size_t area() const {
        return static_cast<std::size_t>(width) * static_cast<std::size_t>(height);
    }
    [[nodiscard]] constexpr bool contains(Point point) const {
        return point.x >= 0 && point.x < width && point.y >= 0 && point.y < height;
    }
    [[nodiscard]] constexpr Cell cell(Point point) const {
        return static_cast<Cell>(point.y * width + point.x);
    }
    [[nodiscard]] constexpr Point point(Cell cell) const {
        return {static_cast<int>(cell) % width, static_cast<int>(cell) / width};
    }
    [[nodiscard]] constexpr bool on_edge(Cell cell) const {
        const auto [x, y] = point(cell);
        return x == 0 || y == 0 || x == width - 1 || y == height - 1;
    }
    [[nodiscard]] constexpr std::optional<Cell> neighbour(Cell from, Direction direction) const {
        const Point to = point(from).moved(direction);
        return contains(to) ? std::optional(cell(to)) : std::nullopt;
    }

    friend bool operator==(const Size&, const Size&) = default;
};

}  // namespace rulewright

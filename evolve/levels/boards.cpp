#include "evolve/levels/boards.hpp"

#include <algorithm>
#include <array>

namespace rulewright::evolve {
namespace {

/// Even on a large board, this many changed cells make a visible difference.
constexpr std::size_t edits_that_show = 16;

bool alike_without_rotating(const Layout& a, const Layout& b, const Palette& palette,
                            std::span<const Point> kept) {
    if (a.size != b.size) return false;
    const std::vector<bool> rooms_of_a = palette.reader().play_area(a);
    const std::vector<bool> rooms_of_b = palette.reader().play_area(b);
    std::size_t room = 0;
    for (std::size_t cell = 0; cell < a.glyphs.size(); ++cell) {
        const bool walled = !rooms_of_a[cell] && !rooms_of_b[cell];
        const Point point = a.size.point(make_id<Cell>(cell));
        if (!walled && std::ranges::count(kept, point) == 0) ++room;
    }
    const std::size_t edits = count_edits(a, b);
    return edits < edits_that_show && 5 * edits < 2 * room;
}

}  // namespace

Layout transposed(const Layout& layout) {
    Layout other{{layout.size.height, layout.size.width}, layout.glyphs};
    for (std::size_t cell = 0; cell < layout.glyphs.size(); ++cell) {
        const Point point = layout.size.point(make_id<Cell>(cell));
        other.glyphs[index(other.size.cell({point.y, point.x}))] = layout.glyphs[cell];
    }
    return other;
}

Layout rotated(const Layout& layout) {
    Layout other = transposed(layout);
    for (auto row = other.glyphs.begin(); row != other.glyphs.end(); row += other.size.width) {
        std::reverse(row, row + other.size.width);
    }
    return other;
}

Direction rotated(Direction direction) {
    using enum Direction;
    return std::array{Right, Left, Up, Down}[index(direction)];
}

Moves rotated(Moves moves) {
    for (Move& move : moves) {
        if (const auto direction = direction_of(move)) move = move_towards(rotated(*direction));
    }
    return moves;
}

std::vector<Cell> nooks_of(const Layout& layout, const Palette& palette) {
    std::vector<Cell> nooks;
    const auto is_wall = [&](std::optional<Cell> cell) {
        return !cell || palette.reader().is_wall(layout.glyphs[index(*cell)]);
    };
    for (std::size_t position = 0; position < layout.glyphs.size(); ++position) {
        const auto cell = make_id<Cell>(position);
        const auto unlike = std::ranges::count_if(all_directions, [&](Direction side) {
            return is_wall(layout.size.neighbour(cell, side)) != is_wall(cell);
        });
        if (unlike >= 3 && !palette.is_piece(layout.glyphs[position])) nooks.push_back(cell);
    }
    return nooks;
}

std::size_t count_edits(const Layout& a, const Layout& b) {
    std::size_t edits = 0;
    for (std::size_t cell = 0; cell < a.glyphs.size(); ++cell) {
        if (a.glyphs[cell] != b.glyphs[cell]) ++edits;
    }
    return edits;
}

bool boards_alike(const Layout& a, const Layout& b, const Palette& palette,
                  std::span<const Point> kept) {
    for (Layout image : {b, transposed(b)}) {
        for (int turns = 0; turns < 4; ++turns, image = rotated(image)) {
            if (alike_without_rotating(a, image, palette, kept)) return true;
        }
    }
    return false;
}

}  // namespace rulewright::evolve

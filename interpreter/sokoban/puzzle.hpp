#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "grammar/sokoban/collection.hpp"
#include "interpreter/game.hpp"

namespace rulewright::sokoban {

/// A level of plain pushing, whatever game it came from. It is won when every box is on a goal
/// or every goal is under a box. The grid's edge stops things as a wall does.
struct Puzzle {
    Size size;
    std::vector<bool> walls;  ///< by `Cell`
    std::vector<Cell> boxes;
    std::vector<Cell> goals;
    Cell player{};
    /// Sokoban's rule: a level that starts won must be disturbed and restored. Under PuzzleScript's
    /// own rule, any move that leaves it won wins.
    bool must_be_disturbed = true;

    [[nodiscard]] bool is_floor(Point point) const {
        return size.contains(point) && !walls[index(size.cell(point))];
    }
    /// With walls on two sides at right angles, so that no box ever leaves it.
    [[nodiscard]] bool is_corner(Point point) const;
    /// The Manhattan distance, ignoring walls.
    [[nodiscard]] int distance(Cell a, Cell b) const;
    [[nodiscard]] std::size_t count_on_goals() const;
    [[nodiscard]] bool is_won() const;
};

/// The cells that can be walked to from one, nearest first, where `blocked` is by `Cell`.
[[nodiscard]] std::vector<Cell> area_around(Size size, std::vector<bool> blocked, Cell from);

/// Layouts here are in the characters of `glyph`.
[[nodiscard]] Layout to_layout(const Board& board);
[[nodiscard]] Layout to_layout(const Puzzle& puzzle);
[[nodiscard]] Board to_board(const Layout& layout, std::string title = {});
/// The layout must have one player.
[[nodiscard]] Puzzle to_puzzle(const Layout& layout);

struct Fault {
    Point at;
    /// Completes a sentence that begins "level 3".
    std::string message;
    /// Whether the level can be played in spite of it.
    bool playable = false;
};

/// Why a layout is no proper Sokoban level.
[[nodiscard]] std::optional<Fault> find_fault(const Layout& layout);

/// The result of one move: its direction, and the box that it pushed.
struct Stride {
    Direction direction = Direction::Up;
    /// Its place in `Puzzle::boxes`, if one was pushed.
    std::optional<std::size_t> box;
};

/// Makes a move, if there is room for it.
std::optional<Stride> make_move(Puzzle& puzzle, Direction direction);

/// The moves in lower case and the pushes in upper. Moves that do nothing are left out.
[[nodiscard]] std::string to_lurd(Puzzle puzzle, std::span<const Move> moves);

}  // namespace rulewright::sokoban

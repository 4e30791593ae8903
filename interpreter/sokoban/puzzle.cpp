#include "interpreter/sokoban/puzzle.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "grammar/text.hpp"
#include "interpreter/layout_text.hpp"

namespace rulewright::sokoban {
namespace {

std::vector<Cell> cells_with(const Layout& layout, std::initializer_list<Glyph> glyphs) {
    std::vector<Cell> cells;
    for (std::size_t i = 0; i < layout.glyphs.size(); ++i) {
        if (std::ranges::count(glyphs, layout.glyphs[i]) > 0) cells.push_back(make_id<Cell>(i));
    }
    return cells;
}

/// A cell at the edge that the player could walk to. Boxes on goals stop the player here, since
/// some authors build the outer wall of them.
std::optional<Point> find_gap(const Layout& layout, const Puzzle& puzzle) {
    std::vector<bool> blocked = puzzle.walls;
    for (const Cell box : puzzle.boxes)
        blocked[index(box)] = layout.glyphs[index(box)] == glyph::box_on_goal;
    for (const Cell cell : area_around(puzzle.size, blocked, puzzle.player)) {
        for (const Direction direction : all_directions) {
            if (!puzzle.size.neighbour(cell, direction)) return puzzle.size.point(cell);
        }
    }
    return std::nullopt;
}

}  // namespace

bool Puzzle::is_corner(Point point) const {
    const auto walled = [&](Direction direction) {
        return !is_floor(point.moved(direction)) || !is_floor(point.moved(opposite(direction)));
    };
    return walled(Direction::Up) && walled(Direction::Left);
}

int Puzzle::distance(Cell a, Cell b) const {
    return std::abs(size.point(a).x - size.point(b).x) +
           std::abs(size.point(a).y - size.point(b).y);
}

std::size_t Puzzle::count_on_goals() const {
    std::vector<bool> is_goal(size.area());
    for (const Cell goal : goals) is_goal[index(goal)] = true;
    return static_cast<std::size_t>(
        std::ranges::count_if(boxes, [&](Cell box) { return is_goal[index(box)]; }));
}

bool Puzzle::is_won() const {
    return count_on_goals() == std::min(boxes.size(), goals.size());
}

std::vector<Cell> area_around(Size size, std::vector<bool> blocked, Cell from) {
    std::vector<Cell> area{from};
    blocked[index(from)] = true;
    for (std::size_t done = 0; done < area.size(); ++done) {
        for (const Direction direction : all_directions) {
            const std::optional<Cell> next = size.neighbour(area[done], direction);
            if (!next || blocked[index(*next)]) continue;
            blocked[index(*next)] = true;
            area.push_back(*next);
        }
    }
    return area;
}

Layout to_layout(const Board& board) {
    std::size_t width = 0;
    for (const Row& row : board.rows) width = std::max(width, row.cells.size());
    Layout layout{{static_cast<int>(width), static_cast<int>(board.rows.size())}, {}};
    for (const Row& row : board.rows) {
        layout.glyphs.append(row.cells.begin(), row.cells.end());
        layout.glyphs.append(width - row.cells.size(), glyph::floor);
    }
    return layout;
}

Layout to_layout(const Puzzle& puzzle) {
    Layout layout{puzzle.size, {}};
    for (const bool wall : puzzle.walls) layout.glyphs += wall ? glyph::wall : glyph::floor;
    for (const Cell goal : puzzle.goals) layout.glyphs[index(goal)] = glyph::goal;
    const auto put = [&](Cell cell, Glyph alone, Glyph on_goal) {
        Glyph& here = layout.glyphs[index(cell)];
        here = here == glyph::goal ? on_goal : alone;
    };
    for (const Cell box : puzzle.boxes) put(box, glyph::box, glyph::box_on_goal);
    put(puzzle.player, glyph::player, glyph::player_on_goal);
    return layout;
}

Board to_board(const Layout& layout, std::string title) {
    Board board{std::move(title), {}};
    const std::string text = format_layout(layout);
    for (const std::string_view row : split_lines(text)) board.rows.push_back({std::string(row)});
    return board;
}

Puzzle to_puzzle(const Layout& layout) {
    Puzzle puzzle{
        .size = layout.size,
        .boxes = cells_with(layout, {glyph::box, glyph::box_on_goal}),
        .goals = cells_with(layout, {glyph::goal, glyph::box_on_goal, glyph::player_on_goal}),
        .player = cells_with(layout, {glyph::player, glyph::player_on_goal}).at(0)};
    for (const Glyph here : layout.glyphs) puzzle.walls.push_back(here == glyph::wall);
    return puzzle;
}

std::optional<Fault> find_fault(const Layout& layout) {
    const std::vector<Cell> players = cells_with(layout, {glyph::player, glyph::player_on_goal});
    if (players.empty()) return Fault{{}, "has no player (@, or + on a goal)"};
    if (players.size() > 1) return Fault{layout.size.point(players[1]), "has a second player"};
    const Puzzle puzzle = to_puzzle(layout);
    const std::size_t boxes = puzzle.boxes.size();
    const std::size_t goals = puzzle.goals.size();
    if (boxes != goals) {
        return Fault{{},
                     fmt::format("has {} box{} but {} goal{}", boxes, boxes == 1 ? "" : "es", goals,
                                 goals == 1 ? "" : "s"),
                     true};
    }
    if (boxes == 0) return Fault{{}, "has no boxes", true};
    if (const std::optional<Point> gap = find_gap(layout, puzzle)) {
        return Fault{*gap, "is not closed: the player can walk to the edge in this row", true};
    }
    return std::nullopt;
}

std::optional<Stride> make_move(Puzzle& puzzle, Direction direction) {
    const Point to = puzzle.size.point(puzzle.player).moved(direction);
    if (!puzzle.is_floor(to)) return std::nullopt;
    const auto box_at = [&](Point point) {
        return std::ranges::find(puzzle.boxes, puzzle.size.cell(point));
    };
    Stride stride{direction, std::nullopt};
    if (const auto box = box_at(to); box != puzzle.boxes.end()) {
        const Point beyond = to.moved(direction);
        if (!puzzle.is_floor(beyond) || box_at(beyond) != puzzle.boxes.end()) return std::nullopt;
        *box = puzzle.size.cell(beyond);
        stride.box = static_cast<std::size_t>(box - puzzle.boxes.begin());
    }
    puzzle.player = puzzle.size.cell(to);
    return stride;
}

std::string to_lurd(Puzzle puzzle, std::span<const Move> moves) {
    std::string lurd;
    for (const Move move : moves) {
        const std::optional<Direction> direction = direction_of(move);
        const std::optional<Stride> stride =
            direction ? make_move(puzzle, *direction) : std::nullopt;
        if (stride) lurd += (stride->box ? "UDLR" : "udlr")[index(*direction)];
    }
    return lurd;
}

}  // namespace rulewright::sokoban

#include "search/push/push.hpp"

#include <algorithm>

#include "interpreter/sokoban/pushing.hpp"
#include "search/push/portfolio.hpp"

namespace rulewright {
namespace {

/// Whether the boxes and goals that are walled off leave enough of both to win with.
bool has_enough_within_reach(const sokoban::Puzzle& puzzle, const push::Floor& floor) {
    const std::size_t placed_elsewhere =
        puzzle.count_on_goals() - floor.count_on_goals(floor.start.boxes);
    return std::min(puzzle.boxes.size(), puzzle.goals.size()) - placed_elsewhere ==
           std::min(floor.start.boxes.size(), floor.goals.size());
}

/// PuzzleScript looks for a win only after a move, so a level that starts won needs one. Whether a
/// blocked move would do depends on the game.
SearchResult win_by_any_step(const sokoban::Puzzle& puzzle) {
    for (const Direction direction : all_directions) {
        sokoban::Puzzle moved = puzzle;
        const std::optional<sokoban::Stride> stride = sokoban::make_move(moved, direction);
        if (!stride || stride->box) continue;
        const Moves moves{move_towards(direction)};
        return {.status = Status::Solved,
                .moves = moves,
                .shortest = true,
                .lurd = sokoban::to_lurd(puzzle, moves),
                .fewest_pushes = true};
    }
    return {.limit = Limit::Incomplete};
}

}  // namespace

SearchResult solve_by_pushes(const sokoban::Puzzle& puzzle, const SearchOptions& options,
                             Budget& budget) {
    if (puzzle.is_won()) {
        if (!puzzle.must_be_disturbed) return win_by_any_step(puzzle);
        // The searches count on the first push to disturb the level.
        if (puzzle.boxes.size() != puzzle.goals.size()) return {.limit = Limit::Incomplete};
    }
    const std::optional<push::Floor> floor = push::floor_of(puzzle);
    if (!floor) return {.limit = Limit::Incomplete};
    if (floor->start.boxes.empty() && puzzle.is_won()) return {.status = Status::Unsolvable};
    if (!has_enough_within_reach(puzzle, *floor)) return {.status = Status::Unsolvable};
    SearchResult result;
    try {
        push::run_portfolio(*floor, options, budget, result);
    } catch (const LimitReached& reached) {
        result.limit = reached.limit();
    } catch (const std::bad_alloc&) {
        result.limit = Limit::Memory;
    }
    if (result.status == Status::Solved) {
        result.lurd = sokoban::to_lurd(puzzle, result.moves);
        result.shortest =
            result.fewest_pushes && result.lurd->find_first_of("udlr") == std::string::npos;
    }
    return result;
}

std::optional<SearchResult> solve_by_pushes(const Game& game, LevelId level,
                                            const SearchOptions& options, Budget& budget) {
    try {
        const std::optional<sokoban::Puzzle> puzzle = sokoban::as_puzzle(game, level, budget);
        if (!puzzle) return std::nullopt;
        SearchResult result = solve_by_pushes(*puzzle, options, budget);
        if (result.limit == Limit::Incomplete) return std::nullopt;
        return result;
    } catch (const LimitReached& reached) {
        return SearchResult{.limit = reached.limit()};
    }
}

std::optional<std::string> as_lurd(const Game& game, LevelId level, std::span<const Move> moves) {
    Budget budget;
    const std::optional<sokoban::Puzzle> puzzle = sokoban::as_puzzle(game, level, budget);
    if (!puzzle) return std::nullopt;
    return sokoban::to_lurd(*puzzle, moves);
}

}  // namespace rulewright

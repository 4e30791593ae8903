#include "generate/sokoban/measures.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "grammar/text.hpp"
#include "interpreter/random.hpp"
#include "interpreter/sokoban/pushing.hpp"
#include "search/push/push.hpp"
#include "search/solve.hpp"

namespace rulewright::sokoban {
namespace {

/// 1 where the counts are all equal, and 0 where one has everything.
double evenness(const std::vector<int>& counts) {
    double total = 0;
    for (const int count : counts) total += count;
    double entropy = 0;
    for (const int count : counts) {
        if (count > 0) entropy += count / total * std::log(total / count);
    }
    return counts.size() > 1 ? entropy / std::log(static_cast<double>(counts.size())) : 1;
}

/// The thesis gives the formula but not its weights. These follow its account of them: box changes
/// and directional pushes count most.
double rate(const Puzzle& puzzle, const SolutionMeasures& solution) {
    constexpr double for_moves = 0.3;
    constexpr double for_pushes = 0.2;
    constexpr double for_directional_pushes = 0.6;
    constexpr double for_reverse_pushes = 0.4;
    constexpr double for_box_changes = 0.8;
    constexpr double against_emptiness = 0.1;
    constexpr double against_corner_goals = 0.2;
    constexpr double for_chance = 0.05;
    constexpr double lowest = -against_emptiness - against_corner_goals;
    constexpr double highest = for_moves + for_pushes + for_directional_pushes +
                               for_reverse_pushes + for_box_changes + for_chance;

    const BoardMeasures board = measure_board(puzzle);
    const double moves = std::max(solution.moves, 1);
    const double goals = std::max(static_cast<double>(puzzle.goals.size()), 1.0);
    // The formula's random term is seeded by the level itself, so that a level always has the same
    // rating.
    const double chance = Random(to_utf8(to_layout(puzzle).glyphs)).unit();
    const double sum =
        for_moves * solution.moves / std::max(moves, board.tiles * std::sqrt(board.boxes)) +
        (for_pushes * solution.pushes + for_directional_pushes * solution.directional_pushes +
         for_reverse_pushes * solution.reverse_pushes + for_box_changes * solution.box_changes) /
            moves -
        against_emptiness * std::max(1 - board.density, 0.0) -
        against_corner_goals * board.corner_goals / goals + for_chance * chance;
    return (sum - lowest) / (highest - lowest);
}

MeasuredLevel measure_result(const Puzzle& puzzle, SearchResult result) {
    MeasuredLevel level{puzzle, std::move(result), measure_board(puzzle)};
    if (level.search.status == Status::Solved)
        level.solution = measure_solution(puzzle, level.search.moves);
    return level;
}

}  // namespace

BoardMeasures measure_board(const Puzzle& puzzle) {
    Point low = puzzle.size.point(puzzle.player);
    Point high = low;
    for (const Cell cell : area_around(puzzle.size, puzzle.walls, puzzle.player)) {
        const Point at = puzzle.size.point(cell);
        low = {std::min(low.x, at.x), std::min(low.y, at.y)};
        high = {std::max(high.x, at.x), std::max(high.y, at.y)};
    }
    const Layout layout = to_layout(puzzle);
    std::vector<int> contents;
    for (int y = low.y; y <= high.y; ++y) {
        int& count = contents.emplace_back();
        for (int x = low.x; x <= high.x; ++x) {
            if (layout.glyphs[index(puzzle.size.cell({x, y}))] != glyph::floor) ++count;
        }
    }
    BoardMeasures board;
    board.boxes = static_cast<int>(puzzle.boxes.size());
    board.corner_goals = static_cast<int>(std::ranges::count_if(
        puzzle.goals, [&](Cell goal) { return puzzle.is_corner(puzzle.size.point(goal)); }));
    board.tiles = (high.x - low.x + 1) * (high.y - low.y + 1);
    board.density = static_cast<double>(board.boxes) / board.tiles;
    board.row_entropy = evenness(contents);
    return board;
}

SolutionMeasures measure_solution(const Puzzle& puzzle, std::span<const Move> moves) {
    Puzzle end = puzzle;
    for (const Move move : moves) make_move(end, direction_of(move).value());

    SolutionMeasures measures{.moves = static_cast<int>(moves.size())};
    Puzzle now = puzzle;
    std::optional<Stride> last;
    for (const Move move : moves) {
        const std::optional<Stride> stride = make_move(now, direction_of(move).value());
        if (!stride || !stride->box) continue;
        const bool same_box = last && last->box == stride->box;
        const Cell goal = end.boxes[*stride->box];
        ++measures.pushes;
        if (last && !same_box) ++measures.box_changes;
        if (!same_box || last->direction != stride->direction) ++measures.directional_pushes;
        // The player now stands where the box did.
        if (now.distance(now.boxes[*stride->box], goal) > now.distance(now.player, goal)) {
            ++measures.reverse_pushes;
        }
        last = stride;
    }
    measures.rating = rate(puzzle, measures);
    return measures;
}

MeasuredLevel measure_fewest(const Puzzle& puzzle, const Limits& limits) {
    Budget budget(limits);
    return measure_result(puzzle, solve_by_pushes(puzzle, {.fewest_pushes = true}, budget));
}

MeasuredLevel measure(const Puzzle& puzzle, const Limits& limits) {
    Budget budget(limits);
    SearchResult found = solve_by_pushes(puzzle, {}, budget);
    if (found.status == Status::Solved && !found.fewest_pushes) {
        SearchResult proved = solve_by_pushes(puzzle, {.fewest_pushes = true}, budget);
        proved.states += found.states;
        found.states = proved.states;
        found.limit = proved.limit;
        if (proved.status == Status::Solved) found = std::move(proved);
    }
    return measure_result(puzzle, std::move(found));
}

MeasuredLevel measure(const Game& game, LevelId level, const Limits& limits) {
    Budget unlimited;
    const std::optional<Puzzle> puzzle = as_puzzle(game, level, unlimited);
    if (!puzzle) {
        throw InputError(
            fmt::format("level {} is not Sokoban: one player, who pushes one box at a time, must "
                        "get boxes onto goals",
                        level_number(level)));
    }
    MeasuredLevel measured = measure(*puzzle, limits);
    confirm(game, level, measured);
    return measured;
}

void confirm(const Game& game, LevelId level, const MeasuredLevel& measured, Budget budget) {
    if (!measured.search.moves.empty() &&
        !replays(game, level, measured.search.moves, "0", budget)) {
        throw std::logic_error("the push search's solution does not replay");
    }
}

std::string Figure::text() const {
    return value ? fmt::format("{:.{}f}", *value, whole ? 0 : 3) : "-";
}

std::vector<Figure> figures_of(const MeasuredLevel& level) {
    const auto if_solved = [&](double value) {
        return level.solution ? std::optional(value) : std::nullopt;
    };
    const SolutionMeasures solution = level.solution.value_or(SolutionMeasures{});
    return {{"boxes", "boxes", level.board.boxes},
            {"moves", "moves", if_solved(solution.moves)},
            {"pushes", "pushes", if_solved(solution.pushes)},
            {"directional_pushes", "directional", if_solved(solution.directional_pushes)},
            {"reverse_pushes", "reverse", if_solved(solution.reverse_pushes)},
            {"box_changes", "box changes", if_solved(solution.box_changes)},
            {"corner_goals", "corner goals", level.board.corner_goals},
            {"density", "density", level.board.density, false},
            {"row_entropy", "entropy", level.board.row_entropy, false},
            {"rating", "rating", if_solved(solution.rating), false},
            {"difficulty", "difficulty", if_solved(solution.difficulty())}};
}

double merit_of(const SolutionMeasures& measures, Merit merit) {
    switch (merit) {
        case Merit::Rating: return measures.rating;
        case Merit::Difficulty: return measures.difficulty();
        case Merit::Pushes: return measures.pushes;
        case Merit::DirectionalPushes: return measures.directional_pushes;
        case Merit::ReversePushes: return measures.reverse_pushes;
        case Merit::BoxChanges: break;
    }
    return measures.box_changes;
}

}  // namespace rulewright::sokoban

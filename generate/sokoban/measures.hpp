#pragma once

#include "interpreter/sokoban/puzzle.hpp"
#include "search/search.hpp"

/// Hatoum's measures of a level. docs/sokoban.md defines each.
namespace rulewright::sokoban {

struct BoardMeasures {
    int boxes = 0;
    int corner_goals = 0;
    /// Cells in the smallest rectangle that holds the floor.
    int tiles = 0;
    double density = 0;
    double row_entropy = 0;
};

struct SolutionMeasures {
    int moves = 0;
    int pushes = 0;
    int directional_pushes = 0;
    int reverse_pushes = 0;
    int box_changes = 0;
    /// From 0 to 1, and mostly made of ratios.
    double rating = 0;

    /// Unlike the rating, it keeps growing with a level's length.
    [[nodiscard]] int difficulty() const { return pushes + directional_pushes + box_changes; }
};

struct MeasuredLevel {
    Puzzle puzzle;
    SearchResult search;
    BoardMeasures board;
    /// The measures of the search's solution, if it found one.
    std::optional<SolutionMeasures> solution;
    /// The solution has won on the plain engine.
    bool replayed = false;
};

[[nodiscard]] BoardMeasures measure_board(const Puzzle& puzzle);
/// The moves must win.
[[nodiscard]] SolutionMeasures measure_solution(const Puzzle& puzzle, std::span<const Move> moves);

/// Measures a solution with the fewest pushes, if the limits allow a proof of that.
[[nodiscard]] MeasuredLevel measure_fewest(const Puzzle& puzzle, const Limits& limits);
/// The same, falling back on any solution.
[[nodiscard]] MeasuredLevel measure(const Puzzle& puzzle, const Limits& limits);

/// The same, with the solution replayed on the game itself. Throws `InputError` unless the level's
/// rules are plain pushing.
[[nodiscard]] MeasuredLevel measure(const Game& game, LevelId level, const Limits& limits);

/// Throws `std::logic_error` unless the solution, if there is one, wins on the plain engine.
void confirm(const Game& game, LevelId level, const MeasuredLevel& measured, Budget budget = {});

/// A measure as it is shown.
struct Figure {
    std::string_view key;
    std::string_view heading;
    /// Empty where there is no solution to measure.
    std::optional<double> value;
    bool whole = true;

    [[nodiscard]] std::string text() const;
};

[[nodiscard]] std::vector<Figure> figures_of(const MeasuredLevel& level);

enum class Merit { Rating, Difficulty, Pushes, DirectionalPushes, ReversePushes, BoxChanges };

[[nodiscard]] double merit_of(const SolutionMeasures& measures, Merit merit);

}  // namespace rulewright::sokoban

#pragma once

// `generate maze` and `generate race`: levels for two small VGDL games (games.hpp), following
// Tekik's thesis "Verifying Maze-like Game Levels with Model Checker SPIN" (2021).
//
// 1. One cellular automaton grows a pattern from a random row, and a second turns that into
//    corridors (automata.hpp).
// 2. Doors are opened between the closed rooms that this leaves. The thesis has no such step in its
//    text.
// 3. The avatar and the exit go as far apart as possible (placement.hpp).
// 4. Breadth-first search finds a shortest solution, where the thesis uses a model checker. Repeats
//    and levels without a solution are dropped (generator.cpp).

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "generate/maze/games.hpp"
#include "search/solve.hpp"

namespace rulewright::maze {

inline constexpr int smallest_side = 3;
/// A VGDL game is over after 2,001 moves, which the way through a larger maze could need.
inline constexpr int largest_side = 500;

struct Options {
    Kind kind = Kind::Maze;
    /// Inside the outer wall.
    Size size{16, 16};
    std::size_t count = 10;
    /// Also keep the levels that are proved to have no win, as about half of all races have.
    bool keep_unsolvable = false;
    /// The levels depend on this, and not on the threads.
    std::string seed = "0";
    unsigned threads = 1;
    /// The time is for the whole run, memory for all of it, and states for each search.
    Limits limits;
    /// Told how many levels there are so far, on the calling thread.
    std::function<void(std::size_t)> on_progress;
    /// Handed each level in turn, on the calling thread. Its time counts as the run's.
    std::function<void(LevelId, const Layout&)> on_level;
    /// Whether `Generated::game` gets the levels. There they take about 100 bytes a cell.
    bool keep_levels = true;
};

struct Generated {
    /// The game with the generated levels, which are all different.
    std::shared_ptr<const GridGame> game;
    /// A shortest solution for each level, or the proof that it has none.
    std::vector<Solution> solutions;
    /// How many levels were tried, including repeats and those that could not be won.
    std::size_t tried = 0;
    /// Why there are fewer than asked for. `Incomplete` means that no new ones were turning up.
    std::optional<Limit> limit;
};

/// Throws `InputError` for a size out of range.
[[nodiscard]] Generated generate(const Options& options);

/// How many of the moves differ from the one before.
[[nodiscard]] std::size_t count_turns(const Moves& moves);

}  // namespace rulewright::maze
